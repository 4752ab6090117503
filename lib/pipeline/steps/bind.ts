import { readFragment } from '../../shared/addresses/fragment.ts'
import { type ResolveAddressAt, resolveElements } from '../../shared/addresses/resolve.ts'
import { type Binding, bindProps } from '../../stages/4-convert/props/bind.ts'
import { homesOf } from '../../stages/logic/address-homes.ts'
import type { Compiled } from '../compiled.ts'
import type { Context } from '../context.ts'
import { emptyDocument } from './compile.ts'
import type { Expanded } from './logic.ts'

/** A compiled document, with all that is worked out anew for each render. */
export interface Bound {
  compiled: Compiled
  /** For each use: its props and its errors. */
  bindings: Binding[]
  /** For each element with addresses: the props that replace its own. */
  addressProps: object[]
  /** The addresses of its links, as they were resolved. */
  links?: ReadonlySet<string>
}

/** Resolves addresses and validates props. Once a limit has stopped a step, it gives an empty document. */
export async function bind(compiled: Compiled | undefined, expanded: Expanded, context: Context): Promise<Bound> {
  const bound = compiled && (await context.report.attempt(() => bindAll(compiled, expanded, context)))
  return bound ?? { compiled: emptyDocument(), bindings: [], addressProps: [] }
}

async function bindAll(compiled: Compiled, expanded: Expanded, context: Context): Promise<Bound> {
  const { settings, report } = context
  const links = new Set<string>()
  const resolve = resolverFor(expanded, context, links)
  const addressProps = resolve ? resolveElements(compiled.withAddresses, resolve) : []
  const { registry, allowAddress, idPrefix } = settings
  const resolveProp = idPrefix ? withIdPrefix(resolve, idPrefix, compiled.anchors) : resolve
  const bindings = await bindProps(
    compiled.uses,
    { registry, values: expanded.values, resolve: resolveProp, allowAddress },
    report,
  )
  return { compiled, bindings, addressProps, links }
}

/** A resolver that first puts the prefix on a link to one of the page's ids. The links of elements have it already. */
function withIdPrefix(resolve: ResolveAddressAt | undefined, prefix: string, anchors: string[]): ResolveAddressAt {
  return (written, kind, ...place) => {
    const fragment = written.slice(1)
    const isOwn = kind === 'link' && written.startsWith('#') && anchors.includes(prefix + readFragment(fragment).id)
    const address = isOwn ? `#${prefix}${fragment}` : written
    return resolve ? resolve(address, kind, ...place) : { address }
  }
}

/** The render's resolver, told in which file each address was written. It reports problems, and adds to `links`. */
function resolverFor(
  { sourceMap }: Expanded,
  { options, report }: Context,
  links: Set<string>,
): ResolveAddressAt | undefined {
  const { resolve } = options
  if (!resolve) return undefined
  return (address, kind, { start, end }, severity) => {
    const homes = homesOf(address, sourceMap.written({ start, end })).map(({ file }) => file)
    const { problem, ...resolved } = resolve(address, kind, homes)
    if (problem) report.add({ code: 'broken-link', ...problem, severity: severity ?? problem.severity, start, end })
    if (kind === 'link') links.add(resolved.address)
    return resolved
  }
}
