// A block of code keeps its exact text, and of its info the language, the title, and the marks of changed lines.

import type { Element } from 'hast'
import { defaultHandlers, type State } from 'hast-util-to-mdast'
import type { Code } from 'mdast'
import { createElement } from 'react'
import type { Highlighter } from '../../shared/config/config.ts'
import { plainText } from '../../shared/tree/hast.ts'
import { type FenceInfo, type Note, readInfo } from '../shiki/info.ts'
import { descendantsOf } from './tidy.ts'

/** Takes the place of the highlighter, and leaves in `data-info` what follows the language in the fence. */
export const plainBlock: Highlighter = (code, written, meta) => {
  const info = readInfo(written, meta)
  const lineCount = code.split('\n').length
  const words = [titleOf(info), marksOf('ins', 'add', info, lineCount), marksOf('del', 'remove', info, lineCount)]
  const props = {
    className: info.language ? `language-${info.language}` : undefined,
    'data-info': words.filter(Boolean).join(' ') || undefined,
  }
  return createElement('pre', null, createElement('code', props, code && `${code}\n`))
}

function titleOf({ title }: FenceInfo): string | undefined {
  return title && (title.includes('"') ? `title='${title}'` : `title="${title}"`)
}

/** `del={1,4}` */
function marksOf(name: string, note: Note, { notesOn }: FenceInfo, lineCount: number): string | undefined {
  const ranges: [first: number, last: number][] = []
  for (let line = 1; line <= lineCount; line++) {
    if (!notesOn(line).includes(note)) continue
    const range = ranges.at(-1)
    if (range?.[1] === line - 1) range[1] = line
    else ranges.push([line, line])
  }
  const spelled = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`))
  return ranges.length ? `${name}={${spelled.join(',')}}` : undefined
}

/** The fence for a `pre`. */
export function fence(state: State, node: Element): Code {
  const block = defaultHandlers.pre(state, node)
  const inside = descendantsOf(node)
  const info = inside[0]?.properties.dataInfo
  // The converter drops the blank lines at the end of a block.
  const isPlain = inside.length === 1 && inside[0]?.tagName === 'code'
  const value = isPlain ? plainText(node).replace(/\n$/, '') : block.value
  // A sample of a template must not become one.
  const lang = block.lang === '+parse' ? 'html' : block.lang
  return info ? { ...block, value, lang: lang ?? 'text', meta: String(info) } : { ...block, value, lang }
}
