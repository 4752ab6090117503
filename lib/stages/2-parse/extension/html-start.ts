import { htmlBlockNames, htmlRawNames } from 'micromark-util-html-tag-name'
import type { ScannedText } from '../scan/text.ts'

export interface HtmlStart {
  start: RegExp
  terminator?: RegExp
  /** Whether it may follow a line of a paragraph. */
  interrupts: boolean
}

const RAW = htmlRawNames.join('|')
const ATTRIBUTE = String.raw`[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"\n]*"|'[^'\n]*'|[^\s"'=<>\x60]+))?`

/** CommonMark's seven kinds of HTML block. */
const KINDS: HtmlStart[] = [
  {
    start: new RegExp(`<(?:${RAW})(?=[ \\t\\n>]|$)`, 'iy'),
    terminator: new RegExp(`</(?:${RAW})>`, 'gi'),
    interrupts: true,
  },
  { start: /<!--/y, terminator: /-->/g, interrupts: true },
  { start: /<\?/y, terminator: /\?>/g, interrupts: true },
  { start: /<![a-z]/iy, terminator: />/g, interrupts: true },
  { start: /<!\[CDATA\[/y, terminator: /\]\]>/g, interrupts: true },
  { start: new RegExp(`</?(?:${htmlBlockNames.join('|')})(?=[ \\t\\n>]|/>|$)`, 'iy'), interrupts: true },
  {
    start: new RegExp(
      String.raw`<(?:[a-z][a-z\d-]*(?:${ATTRIBUTE}){0,256}[ \t]*/?|/[a-z][a-z\d-]*[ \t]*)>[ \t]*(?=\n|$)`,
      'iy',
    ),
    interrupts: false,
  },
]

/** The kind of HTML block that starts at an offset, if one does. */
export function htmlStartAt(source: ScannedText, offset: number): HtmlStart | undefined {
  return KINDS.find(({ start }) => source.skip(start, offset) > offset)
}
