import type { Parent } from 'mdast'
import type { Problem, Range } from '../../../shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../../shared/diagnostics/report.ts'
import { isParent } from '../../../shared/tree/nodes.ts'

/** Text that is on the page, and the stretch of source that it may come from. */
interface Shown extends Range {
  text: string
}

/** How a piece of foreign syntax starts: `:::tip`, or any two signs. */
const TRACE = /^(?::::\w*|.{1,2})/s
/** These are also found in attributes, which are out of a plugin's reach. */
const OUT_OF_REACH = new Set(['{{', '{!'])

/** The warnings, but for those about syntax that a plugin has read, and so left no trace of where it stood. */
export function notReadByPlugins(foreign: Problem[], tree: Parent, source: string): Problem[] {
  if (!foreign.length) return foreign
  const shown = shownIn(tree, { start: 0, end: source.length })
  return foreign.filter(({ start }) => {
    const [trace = ''] = TRACE.exec(source.slice(start, start + 40)) ?? []
    const isStillThere = (part: Shown): boolean => part.start <= start && start < part.end && part.text.includes(trace)
    return OUT_OF_REACH.has(trace) || shown.some(isStillThere)
  })
}

/** The texts below a node. One that a plugin made has no position, and is taken to come from `around`. */
function shownIn({ children }: Parent, around: Range): Shown[] {
  return children.flatMap((node) => {
    const range = node.position ? rangeOf(node) : around
    if (node.type === 'text' || node.type === 'html') return { ...range, text: node.value }
    const address = 'url' in node ? [{ ...range, text: String(node.url) }] : []
    return isParent(node) ? [...address, ...shownIn(node, range)] : address
  })
}
