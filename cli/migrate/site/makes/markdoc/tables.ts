// Markdoc's `{% table %}` is a list of cells for each row, with `---` between rows.

import { asAttribute } from '../../../spelling.ts'
import type { Body, Line } from '../../body.ts'

/** What stands for a table's tags and for a cell's annotation, until the table is converted. */
export const TABLE_START = '\ufdd3table'
export const TABLE_END = '\ufdd3end'
export const CELL_ATTRIBUTES = '\ufdd3'

const ANNOTATION = /\s*\ufdd3(\{.*?\})(?=\s*(?:\ufdd3|$))/g
const ALIGNMENTS: Record<string, string> = { left: ':--', center: ':-:', right: '--:' }

interface Cell {
  lines: string[]
  attributes: Record<string, unknown>
}

/** A row of cells, or a line between rows, such as a condition. */
type Row = Cell[] | string

export function convertTables(body: Body): void {
  const is = (mark: string) => (line: Line) => body.reveal(line.text).includes(mark)
  // The last to start holds no other.
  for (
    let start = body.lines.findLastIndex(is(TABLE_START));
    start !== -1;
    start = body.lines.findLastIndex(is(TABLE_START))
  ) {
    const found = body.lines.findIndex((line, index) => index > start && is(TABLE_END)(line))
    const end = found === -1 ? body.lines.length : found
    const opener = body.lines[start] as Line
    const margin = ' '.repeat(Math.max(0, opener.text.search(/\S/)))
    const inside = body.lines.slice(start + 1, end).flatMap(({ text }) => body.reveal(text).split('\n'))
    const table = tableOf(inside.map((text) => text.replace(new RegExp(`^ {0,${margin.length}}`), '')))
    const text = ['', ...table, ''].map((line) => line && margin + line).join('\n')
    body.lines.splice(start, end + 1 - start, { ...opener, text: body.hide(text) })
  }
}

/** A table of GFM where each cell is one line, and else one of HTML. */
function tableOf(lines: string[]): string[] {
  if (
    lines
      .find((line) => line.trim())
      ?.trimStart()
      .startsWith('|')
  )
    return lines
  const [head, ...rest] = rowsIn(lines)
  const rows = rest.filter((row) => row.length)
  if (!Array.isArray(head)) return lines
  const isPlain = ({ lines, attributes }: Cell): boolean =>
    lines.length === 1 &&
    !/^(?:#+|[-*+>]|\d+\.) /.test(lines[0] ?? '') &&
    Object.keys(attributes).every((name) => name === 'align')
  const fits = (row: Row): boolean => typeof row === 'string' || (row.length <= head.length && row.every(isPlain))
  return head.length && [head, ...rows].every(fits) ? asGfm(head, rows) : asHtml(head, rows)
}

function rowsIn(lines: string[]): Row[] {
  let row: Cell[] = []
  const rows: Row[] = [row]
  let indent = Infinity
  for (const line of lines) {
    const cell = row.at(-1)
    const isInCell = cell && (!line.trim() || line.search(/\S/) >= indent)
    const [marker, text = ''] = /^ *[-*+](?: +|$)(?=(.*))/.exec(line) ?? []
    if (isInCell) cell.lines.push(line.slice(indent))
    else if (/^\s*-{3,}\s*$/.test(line) || /^\s*@(?:if|else|endif)/.test(line)) {
      row = []
      rows.push(...(line.includes('@') ? [line.trim(), row] : [row]))
    } else if (marker) {
      indent = Math.max(2, marker.length)
      const annotations = [...text.matchAll(ANNOTATION)].map(([, json = '']) => JSON.parse(json))
      row.push({ lines: [text.replace(ANNOTATION, '')], attributes: Object.assign({}, ...annotations) })
    } else if (cell) cell.lines.push(line.trim())
    else if (line.trim()) row.push({ lines: [line], attributes: {} })
  }
  for (const cell of rows.flat())
    if (typeof cell !== 'string') cell.lines = cell.lines.join('\n').replace(ANNOTATION, '').trim().split('\n')
  return rows
}

function asGfm(head: Cell[], rows: Row[]): string[] {
  const lineOf = (row: Row): string =>
    typeof row === 'string' ? row : `| ${row.map(({ lines }) => lines.join('').replace(/\\?\|/g, '\\|')).join(' | ')} |`
  const rule = head.map(({ attributes }) => ALIGNMENTS[String(attributes.align)] ?? '---')
  return [lineOf(head), `|${rule.join('|')}|`, ...rows.map(lineOf)]
}

function asHtml(head: Cell[], rows: Row[]): string[] {
  function linesOf(row: Row, name: 'th' | 'td'): string[] {
    if (typeof row === 'string') return [row]
    const cells = row.flatMap(({ lines, attributes }) => {
      const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${asAttribute(String(value))}"`)
      return [`<${name}${written.join('')}>`, '', ...lines, '', `</${name}>`]
    })
    return ['<tr>', ...cells, '</tr>']
  }
  const heading = head.length ? ['<thead>', ...linesOf(head, 'th'), '</thead>'] : []
  return ['<table>', ...heading, '<tbody>', ...rows.flatMap((row) => linesOf(row, 'td')), '</tbody>', '</table>']
}
