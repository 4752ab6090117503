import { type CSSProperties, createElement, type ReactNode } from 'react'
import type { Store } from '../../shared/cache/store.ts'
import type { Highlighter } from '../../shared/config/config.ts'
import { type Coloured, colour, type Themes, type Token } from './colour.ts'
import { readInfo } from './info.ts'

/** The options of `createHighlighter`. */
export interface ShikiOptions {
  /**
   * Shiki's names for the two themes. The page's `color-scheme` picks between them.
   * @default { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' }
   */
  themes?: Themes
  /** Keeps coloured blocks from one process to the next. Empty it when Shiki is upgraded. */
  store?: Store
}

const ITALIC = 1
const BOLD = 2
/** Goes up whenever the same block would be stored differently. */
const FORMAT = 3

/** A `highlight` function that runs Shiki on the server. It loads each language when a block first names it. */
export function createHighlighter(options: ShikiOptions = {}): Highlighter {
  const { themes = { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' }, store } = options

  async function coloured(code: string, language: string): Promise<Coloured> {
    if (!store) return colour(code, language, themes)
    const make = async (): Promise<Uint8Array> =>
      new TextEncoder().encode(JSON.stringify(await colour(code, language, themes)))
    return JSON.parse(
      new TextDecoder().decode(await store(JSON.stringify(['code', FORMAT, themes, language, code]), make)),
    )
  }

  return async (code, written, meta) => {
    const { language, title, firstLine, notesOn } = readInfo(written, meta)
    const { color, backgroundColor, lines } = await coloured(code, language)
    const spans = lines.map(({ tokens, notes: inComments }, index) => {
      const notes = [...inComments, ...notesOn(index + 1)]
      const props = {
        key: index,
        className: 'line',
        'data-marked': notes.includes('highlighted') ? '' : undefined,
        'data-diff': notes.find((note) => note === 'add' || note === 'remove'),
        'data-focus': notes.includes('focused') ? '' : undefined,
      }
      return createElement(
        'span',
        props,
        ...tokens.map((token) => toSpan(token, color)),
        index < lines.length - 1 ? '\n' : '',
      )
    })
    const isNumbered = firstLine !== undefined
    const style = { color, backgroundColor, ...(isNumbered && { counterReset: `line ${firstLine - 1}` }) }
    const pre = createElement(
      'pre',
      // A block that scrolls sideways must be reachable by keyboard.
      { className: 'mdwc-code', tabIndex: 0, style, 'data-line-numbers': isNumbered ? '' : undefined },
      createElement('code', { className: language ? `language-${language}` : undefined }, spans),
    )
    return title
      ? createElement('figure', { className: 'mdwc-listing' }, createElement('figcaption', null, title), pre)
      : pre
  }
}

function toSpan([text, color, font]: Token, inherited: string): ReactNode {
  if (color === inherited && !font) return text
  const style: CSSProperties = { color }
  if (font & ITALIC) style.fontStyle = 'italic'
  if (font & BOLD) style.fontWeight = 'bold'
  return createElement('span', { style }, text)
}
