import { type DefaultTreeAdapterTypes as Dom, parseFragment } from 'parse5'
import { mapSrcset } from '../../shared/addresses/srcset.ts'

const ADDRESSES = new Set(['href', 'src', 'poster', 'cite', 'action', 'data'])
/** The `rel` of a link that only hints at what to load. */
const HINT = /\b(?:preload|modulepreload|prefetch|preconnect|dns-prefetch)\b/i

/** React's HTML without its scripts, hints and markers, and with absolute addresses. The rest stays as React wrote it. */
export function finish(html: string, origin: string | undefined): string {
  const edits: [start: number, end: number, text: string][] = []
  const base = origin === undefined ? undefined : new URL(origin)
  // With no path, the origin is not the page, and a fragment would lead away from its target.
  const absolute = (address: string): string =>
    base && (base.pathname !== '/' || !address.startsWith('#')) && !URL.canParse(address) && URL.canParse(address, base)
      ? new URL(address, base).href
      : address
  visit(parseFragment(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }).childNodes)

  let finished = ''
  let copied = 0
  for (const [start, end, text] of edits.sort(([a], [b]) => a - b)) {
    finished += html.slice(copied, start) + text
    copied = end
  }
  return finished + html.slice(copied)

  function withAbsoluteAddresses(attribute: string, value: string): string {
    if (ADDRESSES.has(attribute)) return absolute(value)
    return attribute === 'srcset' && base ? mapSrcset(value, absolute) : value
  }

  function visit(nodes: Dom.ChildNode[]): void {
    for (const node of nodes) {
      const place = node.sourceCodeLocation
      const attribute = (name: string): string =>
        ('attrs' in node && node.attrs.find((item) => item.name === name)?.value) || ''
      const isHint = node.nodeName === 'link' && HINT.test(attribute('rel'))
      if (place && (isHint || ['#comment', 'script', 'template'].includes(node.nodeName)))
        edits.push([place.startOffset, place.endOffset, ''])
      else if ('attrs' in node) {
        for (const { name, value } of node.attrs) {
          const at = node.sourceCodeLocation?.attrs?.[name]
          const changed = withAbsoluteAddresses(name, value)
          if (at && name === 'hidden' && attribute('role') === 'tabpanel')
            edits.push([at.startOffset - 1, at.endOffset, ''])
          else if (at && changed !== value)
            edits.push([
              at.startOffset,
              at.endOffset,
              `${name}="${changed.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`,
            ])
        }
        visit(node.childNodes)
      }
    }
  }
}
