import { type CSSProperties, createElement, type ReactNode } from 'react'
import type { BundledTheme, ThemedTokenWithVariants } from 'shiki'
import type { Highlighter } from '../config/config.ts'
import { highlighterFor, idOf } from './grammars.ts'
import { readInfo } from './info.ts'

/** The options of `createHighlighter`. */
export interface ShikiOptions {
  /**
   * Shiki's names for the two themes. The page's `color-scheme` picks between them.
   * @default { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' }
   */
  themes?: { light: BundledTheme; dark: BundledTheme }
}

/** Longer lines are minified code or data, on which a grammar can take seconds. */
const LONGEST_LINE = 2000
const [ITALIC, BOLD] = [1, 2]

/** A `highlight` function that runs Shiki on the server. It loads each language when a block first names it. */
export function createHighlighter(options: ShikiOptions = {}): Highlighter {
  const { themes = { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' } } = options
  return async (code, written, meta) => {
    const { language, title, isMarked } = readInfo(written, meta)
    const id = idOf(language)
    const lang = id ?? 'text'
    const shiki = await highlighterFor(code, id, [themes.light, themes.dark])
    const [light, dark] = [shiki.getTheme(themes.light), shiki.getTheme(themes.dark)]
    const color = lightDark(light.fg, dark.fg)

    const tokens = shiki.codeToTokensWithThemes(code, {
      lang,
      themes,
      tokenizeMaxLineLength: LONGEST_LINE,
      tokenizeTimeLimit: 0,
    })
    const lines = tokens.map((line, index) => {
      const props = { key: index, className: 'line', 'data-marked': isMarked(index + 1) ? '' : undefined }
      return createElement(
        'span',
        props,
        ...line.map((token) => toSpan(token, color)),
        index < tokens.length - 1 ? '\n' : '',
      )
    })
    const pre = createElement(
      'pre',
      // A block that scrolls sideways must be reachable by keyboard.
      { className: 'mdwc-code', tabIndex: 0, style: { color, backgroundColor: lightDark(light.bg, dark.bg) } },
      createElement('code', { className: language ? `language-${language}` : undefined }, lines),
    )
    return title
      ? createElement('figure', { className: 'mdwc-listing' }, createElement('figcaption', null, title), pre)
      : pre
  }
}

function toSpan({ content, variants: { light, dark } }: ThemedTokenWithVariants, inherited: string): ReactNode {
  const color = light?.color && dark?.color ? lightDark(light.color, dark.color) : inherited
  const font = Math.max(0, light?.fontStyle ?? 0)
  if (color === inherited && !font) return content
  const style: CSSProperties = { color }
  if (font & ITALIC) style.fontStyle = 'italic'
  if (font & BOLD) style.fontWeight = 'bold'
  return createElement('span', { style }, content)
}

function lightDark(light: string, dark: string): string {
  return `light-dark(${light},${dark})`.toLowerCase()
}
