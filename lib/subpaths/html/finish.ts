import { type DefaultTreeAdapterTypes as Dom, parseFragment } from 'parse5'
import { mapSrcset } from '../../shared/addresses/srcset.ts'

/** Text to put in the place of a stretch of the HTML. */
interface Edit {
  start: number
  end: number
  text: string
}

const ADDRESSES = new Set(['href', 'src', 'poster', 'cite', 'action', 'data'])
/** The `rel` of a link that only hints at what to load. */
const HINT = /\b(?:preload|modulepreload|prefetch|preconnect|dns-prefetch)\b/i
const UNSEEN = new Set(['#comment', 'script', 'template'])
/** The element for each kind of changed line. A feed has no style sheet to tell them apart. */
const CHANGES = new Map([
  ['add', 'ins'],
  ['remove', 'del'],
])

/** React's HTML without its scripts, hints and markers, and with absolute addresses. The rest stays as React wrote it. */
export function finish(html: string, origin: string | undefined): string {
  const base = origin === undefined ? undefined : new URL(origin)
  const edits: Edit[] = []
  function visit(nodes: Dom.ChildNode[]): void {
    for (const node of nodes) {
      const place = node.sourceCodeLocation
      const isHint = node.nodeName === 'link' && HINT.test(attributeOf(node, 'rel'))
      if (place && (isHint || UNSEEN.has(node.nodeName))) {
        edits.push({ start: place.startOffset, end: place.endOffset, text: '' })
      } else if ('attrs' in node) {
        edits.push(...attributeEdits(node, base), ...changedLineEdits(node))
        visit(node.childNodes)
      }
    }
  }
  visit(parseFragment(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }).childNodes)

  let finished = ''
  let copied = 0
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    finished += html.slice(copied, start) + text
    copied = end
  }
  return finished + html.slice(copied)
}

function attributeOf(node: Dom.ChildNode, name: string): string {
  return ('attrs' in node && node.attrs.find((attribute) => attribute.name === name)?.value) || ''
}

/** Shows every panel of a set of tabs, and makes addresses absolute. */
function attributeEdits(element: Dom.Element, base: URL | undefined): Edit[] {
  return element.attrs.flatMap(({ name, value }) => {
    const place = element.sourceCodeLocation?.attrs?.[name]
    if (!place) return []
    const { startOffset: start, endOffset: end } = place
    if (name === 'hidden' && attributeOf(element, 'role') === 'tabpanel') return { start: start - 1, end, text: '' }
    const changed = base ? withAbsoluteAddresses(name, value, base) : value
    if (changed === value) return []
    return { start, end, text: `${name}="${changed.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"` }
  })
}

function withAbsoluteAddresses(attribute: string, value: string, base: URL): string {
  if (attribute === 'srcset') return mapSrcset(value, (address) => absolute(address, base))
  return ADDRESSES.has(attribute) ? absolute(value, base) : value
}

function absolute(address: string, base: URL): string {
  // With no path, the origin is not the page, and a fragment would lead away from its target.
  if (base.pathname === '/' && address.startsWith('#')) return address
  return !URL.canParse(address) && URL.canParse(address, base) ? new URL(address, base).href : address
}

/** Puts the content of an added or removed line of code in `ins` or `del`. */
function changedLineEdits(element: Dom.Element): Edit[] {
  const name = attributeOf(element, 'class') === 'line' && CHANGES.get(attributeOf(element, 'data-diff'))
  const { startTag, endTag } = element.sourceCodeLocation ?? {}
  if (!name || !startTag || !endTag) return []
  return [
    { start: startTag.endOffset, end: startTag.endOffset, text: `<${name}>` },
    { start: endTag.startOffset, end: endTag.startOffset, text: `</${name}>` },
  ]
}
