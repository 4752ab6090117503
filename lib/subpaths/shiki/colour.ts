import { transformerNotationDiff, transformerNotationFocus, transformerNotationHighlight } from '@shikijs/transformers'
import type { Element } from 'hast'
import type { BundledTheme, ThemedTokenWithVariants } from 'shiki'
import { plainText } from '../../shared/tree/hast.ts'
import { highlighterFor, idOf } from './grammars.ts'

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

/** The transformers take a quote for the start of a comment, as it is in Vim script, and would cut a note out of a string. */
const IN_STRING = /\[!code(?=[^\n"'`]{0,200}["'`][ ,;)\]]*$)/gm
const HIDDEN = '[\ufdd0code'

/** Colours a block in both themes, and takes notes such as `[!code ++]` out of it. */
export async function colour(written: string, language: string, themes: Themes): Promise<Coloured> {
  const id = idOf(language)
  const options = { lang: id ?? ('text' as const), themes, ...LIMITS }
  const shiki = await highlighterFor(written, id, [themes.light, themes.dark])
  const light = shiki.getTheme(themes.light)
  const dark = shiki.getTheme(themes.dark)
  const color = lightDark(light.fg, dark.fg)
  // Shiki's transformers work on its own tree. They are asked for the notes of each line, and the code without them.
  const transformers = [transformerNotationDiff(), transformerNotationHighlight(), transformerNotationFocus()]
  const guarded = written.replace(IN_STRING, HIDDEN)
  const noted = guarded.includes('[!code')
    ? linesOf(shiki.codeToHast(guarded, { ...options, transformers }).children[0] as Element)
    : undefined
  const code = noted?.map(plainText).join('\n').replaceAll(HIDDEN, '[!code') ?? written
  const toToken = ({ content, variants: { light, dark } }: ThemedTokenWithVariants): Token => [
    content,
    light?.color && dark?.color ? lightDark(light.color, dark.color) : color,
    Math.max(0, light?.fontStyle ?? 0),
  ]
  const lines = shiki.codeToTokensWithThemes(code, options).map((tokens, index) => ({
    tokens: tokens.map(toToken),
    notes: String(noted?.[index]?.properties.class ?? '')
      .split(/[ ,]/)
      .slice(1),
  }))
  return { color, backgroundColor: lightDark(light.bg, dark.bg), lines }
}

function linesOf(pre: Element): Element[] {
  return (pre.children[0] as Element).children.filter((node) => node.type === 'element')
}

function lightDark(light: string, dark: string): string {
  return `light-dark(${light},${dark})`.toLowerCase()
}
