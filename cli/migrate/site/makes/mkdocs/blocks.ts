// The blocks of MkDocs whose bodies are indented: `!!! note`, `??? note` and `=== "Tab"`.

import type { Body, Line } from '../../body.ts'
import { fenceIndentedCode } from '../../containers.ts'
import type { Page } from '../../page.ts'
import { callout, capitalized, plainTitle, readyMade, type TagPair } from '../../ready-made.ts'
import type { Site } from '../../site.ts'
import type { Syntax } from './extensions.ts'

/** The indentation and any list marker, the signs, the kind and the title. */
const MARKER = /^( *(?:(?:[-*+]|\d+\.) +)?)(!!!|\?\?\?\+?|===[!+]{0,2}) ?([a-z][\w -]*?)? *(?:["'](.*)["'])? *$/i
const LIST_ITEM = /^ *(?:[-*+]|\d+[.)]) /
const STEP = 4

const indentOf = ({ text }: Line): number => (/^[ \t]*/.exec(text)?.[0] ?? '').replaceAll('\t', ' '.repeat(STEP)).length
const isBlank = ({ text }: Line): boolean => !text.trim()

/** The lines with each such block as tags around its body, which is no longer indented. */
export function convertIndentedBlocks(lines: Line[], page: Page, body: Body, syntax: Syntax): Line[] {
  const converted: Line[] = []
  let isInList = false
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line
    const previous = lines[index - 1]
    const startsBlock = !previous || isBlank(previous) || previous.role === 'indented'
    if (line.role === 'prose' && !isBlank(line) && indentOf(line) < STEP)
      isInList = LIST_ITEM.test(line.text) || (isInList && (!startsBlock || indentOf(line) > 0))
    const isCode = line.role === 'prose' && !isBlank(line) && indentOf(line) >= STEP && startsBlock && !isInList
    if (isCode && !isInHtml(converted)) markAsCode(line, converted)

    const [, before = '', signs, kind, title] = (line.role === 'prose' && MARKER.exec(body.reveal(line.text))) || []
    const tags = signs && tagsFor(page.site, { signs, kind, written: title }, syntax)
    if (!tags) {
      converted.push(line)
      continue
    }
    if (title?.includes('][')) page.warn(line, `The reference in the title "${title}" is plain text here.`, 'reference')
    const inside = bodyAfter(index, lines, indentOf(line))
    const margin = ' '.repeat(before.length)
    const inner = convertIndentedBlocks(dedented(inside), page, body, syntax)
    fenceIndentedCode(inner)
    for (const each of inner) each.text = each.text.replace(/^(?=.)/gm, margin)
    const closer = { ...line, text: margin + body.hide(tags.closer) }
    converted.push({ ...line, text: before + body.hide(tags.opener) }, ...inner, closer)
    index += inside.length
  }
  return converted
}

/** Marks a line as indented code, and the blank lines between it and the code before it. */
function markAsCode(line: Line, before: Line[]): void {
  line.role = 'indented'
  const last = before.findLastIndex((each) => !isBlank(each))
  if (before[last]?.role === 'indented') for (const blank of before.slice(last + 1)) blank.role = 'indented'
}

/** Whether the last line that is not indented opens an HTML element. */
function isInHtml(before: Line[]): boolean {
  return /^<[a-z]/.test(before.findLast((line) => !isBlank(line) && !indentOf(line))?.text ?? '')
}

function tagsFor(
  site: Site,
  { signs, kind, written }: { signs: string; kind?: string; written?: string },
  { tabGroup }: Syntax,
): TagPair | undefined {
  const title = written && plainTitle(written)
  if (signs.startsWith('='))
    return title && !kind ? tabTags(site, { label: title, group: tabGroup, selected: signs.includes('+') }) : undefined
  const [name] = kind?.split(' ') ?? []
  if (!name) return undefined
  if (signs === '!!!') return callout(site.usage, name, title)
  return readyMade(site.usage, 'details', { title: title || capitalized(name), open: signs.endsWith('+') })
}

/** The lines after a marker that are indented more than it is. A fence among them is taken whole. */
function bodyAfter(index: number, lines: Line[], indent: number): Line[] {
  const after = lines.slice(index + 1)
  const isOutside = (line: Line): boolean =>
    !isBlank(line) && indentOf(line) <= indent && line.role !== 'fenced' && line.role !== 'fence end'
  const end = after.findIndex(isOutside)
  const inside = end === -1 ? after : after.slice(0, end)
  return inside.slice(0, inside.findLastIndex((line) => !isBlank(line)) + 1)
}

function dedented(lines: Line[]): Line[] {
  const own = lines.filter((line) => !isBlank(line) && line.role !== 'fenced')
  const width = Math.min(...own.map(indentOf), 999)
  // That many spaces, a tab that stands for them, or all of a shorter indentation.
  const shared = new RegExp(`^(?: {${width}}| {0,3}\\t| *)`)
  const first = lines.findIndex((line) => !isBlank(line))
  return lines.slice(Math.max(0, first)).map((line) => ({ ...line, text: line.text.replace(shared, '') }))
}

/** A tab in a set of its own. `joinTabs` makes one set of those that follow each other. */
export function tabTags(
  { usage }: Site,
  { group, ...props }: { label: string; group?: string; selected?: boolean },
): TagPair {
  const set = readyMade(usage, 'tabs', { group })
  const tab = readyMade(usage, 'tab', props)
  return { opener: set.opener + tab.opener, closer: tab.closer + set.closer }
}

export function joinTabs(body: Body): void {
  const written = body.lines.filter((line) => !isBlank(line))
  const isTab = (line: Line | undefined, pattern: RegExp): boolean =>
    line?.role === 'prose' && pattern.test(body.reveal(line.text))
  const starts = new Set(written.filter((line) => isTab(line, /<x-tabs[^>]*><x-tab /)))
  const ends = new Set(written.filter((line) => isTab(line, /<\/x-tab><\/x-tabs>$/)))
  const areJoined = (end?: Line, start?: Line): boolean =>
    !!end && !!start && ends.has(end) && starts.has(start) && indentOf(end) === indentOf(start)
  for (const [index, line] of written.entries()) {
    if (!starts.has(line) && !ends.has(line)) continue
    const text = body.reveal(line.text)
    const newLine = `\n${' '.repeat(text.indexOf('<'))}`
    const opening = areJoined(written[index - 1], line) ? '' : `$&${newLine}`
    const closing = areJoined(line, written[index + 1]) ? '' : `${newLine}</x-tabs>`
    line.text = text
      .replace(/<x-tabs[^>]*>/, opening)
      .replace('</x-tabs>', closing)
      .replace(/<.*/s, (tags) => body.hide(tags))
  }
}
