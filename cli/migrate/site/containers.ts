import { asAttribute } from '../spelling.ts'
import { type Body, type Line, rewrite, splitPrefix } from './body.ts'
import type { Page } from './page.ts'
import { callout, isCalloutName, plainTitle, readyMade, type TagPair } from './ready-made.ts'

/** A block between two lines of colons or slashes. */
export interface Container {
  name: string
  /** All after the name, with its code in sight. */
  rest: string
  opener: Line
  /** Missing where it runs to the page's end. */
  closer?: Line
}

/** `:::tip Title`, or a bare `:::` */
export const COLONS = /^(:{3,})[ \t]*(?:([a-z][\w-]*)(.*))?$/i
/** `{open}`, `{#id .wide}` or `{title="Title"}` at the end of a container's first line. */
const ATTRIBUTES = /\s*\{\s*((?:(?:open|[#.][^\s}]+|[\w-]+=(?:"[^"]*"|[^\s}]+))\s*)+)\}$/

/** The containers of a page, by their first lines. A closing line that closes none is emptied. */
export function containersIn(body: Body, marker: RegExp): Container[] {
  const markers = body.prose.flatMap((line) => {
    const [, signs, name, rest = ''] = marker.exec(splitPrefix(line).rest) ?? []
    return signs ? { line, size: signs.length, name, rest: body.reveal(rest).trim() } : []
  })
  for (const { line, name } of markers) if (!name) rewrite(line, '')
  // Authors nest containers of one size, and mean a line to close the innermost. The tools close the outermost, and a
  // page with too few closing lines relies on that.
  const asMeant = paired(markers, (sizes, size) => sizes.lastIndexOf(size))
  if (asMeant.every(({ closer }) => closer)) return asMeant
  return paired(markers, (sizes, size) => sizes.findIndex((each) => each <= size))
}

interface Marker {
  line: Line
  size: number
  /** Missing on a closing line. */
  name: string | undefined
  rest: string
}

/** `indexClosed` picks among the sizes of the open containers. Those inside the one that it picks are closed too. */
function paired(markers: Marker[], indexClosed: (sizes: number[], size: number) => number): Container[] {
  const all: Container[] = []
  const open: { container: Container; size: number }[] = []
  for (const { line, size, name, rest } of markers) {
    if (name) {
      const container = { name, rest, opener: line }
      all.push(container)
      open.push({ container, size })
      continue
    }
    const closed = open.splice(
      indexClosed(
        open.map((each) => each.size),
        size,
      ),
    )
    for (const { container } of closed) container.closer = line
  }
  return all
}

/** Writes each container as the tags that `tagsFor` gives. One for which it gives none is reported. */
export function convertContainers(
  page: Page,
  body: Body,
  containers: Container[],
  tagsFor: (container: Container) => TagPair | undefined,
): void {
  const end = body.lines.findLast(({ text }) => text.trim())
  // The inner ones come first, since they must be closed first on a line that closes several.
  for (const container of containers.toReversed()) {
    const { name, opener, closer } = container
    const tags = tagsFor(container)
    if (!tags) {
      page.leave(
        opener,
        `There is no ready-made component for "${name}". Write <x-${name.toLowerCase()}>, and register it.`,
      )
      if (closer) closer.text += ':::'
      continue
    }
    fenceIndentedCode(body.lines.slice(body.lines.indexOf(opener), closer && body.lines.indexOf(closer)))
    rewrite(opener, body.hide(tags.opener))
    if (closer) closer.text += body.hide(tags.closer)
    else if (end) end.text += `\n${splitPrefix(opener).prefix.replace(/[^\t>]/g, ' ')}${body.hide(tags.closer)}`
  }
}

/** The tags for `:::tip`, `:::details` and their kin. */
export function admonitionTags({ site }: Page, { name, rest }: Container): TagPair | undefined {
  const [, attributes = ''] = ATTRIBUTES.exec(rest) ?? []
  const [, id] = /(?:^|\s)#([^\s}]+)/.exec(attributes) ?? []
  const [, stated] = /\btitle="([^"]*)"/.exec(attributes) ?? []
  const title = plainTitle(stated ?? rest.replace(ATTRIBUTES, '').replace(/^\[(.*)\]$/, '$1'))
  const open = /(?:^|\s)open(?:\s|$)/.test(attributes)
  if (name !== 'details' && !isCalloutName(name)) return undefined
  const tags = name === 'details' ? readyMade(site.usage, 'details', { title, open }) : callout(site.usage, name, title)
  return id ? { ...tags, opener: `${tags.opener}<a id="${asAttribute(id)}"></a>` } : tags
}

/** Makes a fence of each run of indented code, since in a component's body indentation means nothing. */
export function fenceIndentedCode(lines: Line[]): void {
  for (let first = 0; first < lines.length; first++) {
    if (lines[first]?.role !== 'indented') continue
    const after = lines.findIndex(({ role }, index) => index > first && role !== 'indented')
    const run = lines.slice(first, after === -1 ? undefined : after)
    const indents = run.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0)
    const fence = `${' '.repeat(Math.max(0, Math.min(...indents) - 4))}~~~~`
    for (const [index, line] of run.entries()) {
      const before = index === 0 ? `${fence}\n` : ''
      const behind = index === run.length - 1 ? `\n${fence}` : ''
      Object.assign(line, { text: before + line.text.replace(/^(?: {4}|\t)/, '') + behind, role: 'fenced' })
    }
  }
}
