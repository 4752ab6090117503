import type { BundledTheme, ThemedTokenWithVariants } from 'shiki'
import { highlighterFor, idOf } from './grammars.ts'
import { takeNotes } from './notes.ts'

export type Themes = { light: BundledTheme; dark: BundledTheme }

/** A coloured block as plain data, so that it can be kept on disk. */
export interface Coloured {
  color: string
  backgroundColor: string
  lines: { tokens: Token[]; notes: string[] }[]
}

export type Token = [text: string, color: string, font: number]

/** Longer lines are minified code or data, on which a grammar can take seconds. A time limit would change the output. */
const LIMITS = { tokenizeMaxLineLength: 2000, tokenizeTimeLimit: 0 }

/** Colours a block in both themes, and takes notes such as `[!code ++]` out of it. */
export async function colour(written: string, language: string, themes: Themes): Promise<Coloured> {
  const id = idOf(language)
  const options = { lang: id ?? ('text' as const), ...LIMITS }
  const shiki = await highlighterFor(written, id, [themes.light, themes.dark])
  const light = shiki.getTheme(themes.light)
  const dark = shiki.getTheme(themes.dark)
  const color = lightDark(light.fg, dark.fg)
  const noted = written.includes('[!code') ? takeNotes(written, shiki, { ...options, theme: themes.light }) : undefined
  const code = noted?.map(({ text }) => text).join('\n') ?? written
  const toToken = ({ content, variants: { light, dark } }: ThemedTokenWithVariants): Token => [
    content,
    light?.color && dark?.color ? lightDark(light.color, dark.color) : color,
    Math.max(0, light?.fontStyle ?? 0),
  ]
  const lines = shiki.codeToTokensWithThemes(code, { ...options, themes }).map((tokens, index) => ({
    tokens: tokens.map(toToken),
    notes: noted?.[index]?.notes ?? [],
  }))
  return { color, backgroundColor: lightDark(light.bg, dark.bg), lines }
}

function lightDark(light: string, dark: string): string {
  return `light-dark(${light},${dark})`.toLowerCase()
}
