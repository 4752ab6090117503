import type { BundledTheme, ThemedTokenWithVariants } from 'shiki'
import { ansiTokens } from './ansi.ts'
import { highlighterFor, idOf } from './grammars.ts'
import { tokensOf } from './growing.ts'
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
export async function colour(text: string, language: string, themes: Themes): Promise<Coloured> {
  const id = idOf(language)
  const isTerminalOutput = language.toLowerCase() === 'ansi'
  const options = { lang: id ?? 'text', ...LIMITS } as const
  const shiki = await highlighterFor(text, id, [themes.light, themes.dark])
  const light = shiki.getTheme(themes.light)
  const dark = shiki.getTheme(themes.dark)
  const color = lightDark(light.fg, dark.fg)
  const hasNotes = !isTerminalOutput && text.includes('[!code')
  const noted = hasNotes ? takeNotes(text, shiki, { ...options, theme: themes.light }) : undefined
  const code = noted?.map((line) => line.text).join('\n') ?? text
  const toToken = ({ content, variants: { light, dark } }: ThemedTokenWithVariants): Token => [
    content,
    light?.color && dark?.color ? lightDark(light.color, dark.color) : color,
    Math.max(0, light?.fontStyle ?? 0),
  ]
  const tokenLines = isTerminalOutput ? ansiTokens(code, shiki, themes) : tokensOf(code, shiki, { ...options, themes })
  const lines = tokenLines.map((tokens, index) => ({
    tokens: tokens.map(toToken),
    notes: noted?.[index]?.notes ?? [],
  }))
  return { color, backgroundColor: lightDark(light.bg, dark.bg), lines }
}

function lightDark(light: string, dark: string): string {
  return `light-dark(${light},${dark})`.toLowerCase()
}
