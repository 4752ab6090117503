import type { Element } from 'hast'
import { defaultHandlers, type Handle, type State } from 'hast-util-to-mdast'
import type { FootnoteDefinition, RootContent } from 'mdast'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import { fence } from './code.ts'
import { table } from './tables.ts'
import { descendantsOf } from './tidy.ts'

/** How the elements become Markdown for which the converter's own way will not do. */
export const HANDLERS: Record<string, Handle> = {
  pre(state, node) {
    const { dataTex } = node.properties
    return dataTex === undefined ? fence(state, node) : { type: 'math', value: String(dataTex) }
  },
  table,
  // The converter would leave a space, since a row of a table is one line.
  br: (state, node) => (state.inTable ? { type: 'html', value: '<br>' } : defaultHandlers.br(state, node)),
  var(state, node) {
    const { dataTex } = node.properties
    return dataTex === undefined ? defaultHandlers.var(state, node) : { type: 'inlineMath', value: String(dataTex) }
  },
  sup(state, node) {
    const [link] = descendantsOf(node)
    if (!link || !('dataFootnoteRef' in link.properties)) return asHtml(state, node)
    return { type: 'footnoteReference', identifier: labelOf(String(link.properties.href)) }
  },
  sub: asHtml,
  section(state, node) {
    if (!('dataFootnotes' in node.properties)) return defaultHandlers.section(state, node)
    const notes = descendantsOf(node).filter(
      ({ tagName, properties }) => tagName === 'li' && /fn-/.test(String(properties.id)),
    )
    return notes.map((note): FootnoteDefinition => {
      const children = state.toFlow(state.all(note))
      return { type: 'footnoteDefinition', identifier: labelOf(String(note.properties.id)), children }
    })
  },
}

/** Markdown has no raised or lowered text, and "x2" is not what was meant. */
function asHtml(state: State, node: Element): RootContent[] {
  const { tagName } = node
  return [{ type: 'html', value: `<${tagName}>` }, ...state.all(node), { type: 'html', value: `</${tagName}>` }]
}

/** The `a` of `#fn-a`. */
function labelOf(address: string): string {
  const id = address.slice(address.indexOf('#') + 1)
  return percentDecoded(id.slice(id.indexOf('fn-') + 'fn-'.length)).replace(/[\s[\]]/g, '-')
}
