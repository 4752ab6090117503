import type { Html, Root } from 'mdast'
import type { ReactNode } from 'react'
import { collectAddresses, type ElementWithAddresses } from '../../shared/addresses/resolve.ts'
import type { Settings } from '../../shared/config/settings.ts'
import { dropRefusedAddresses } from '../../shared/safety/allow-address.ts'
import type { CodeNode } from '../../shared/tree/code.ts'
import type { Use } from '../../shared/tree/nodes.ts'
import type { PluginRun } from '../plugins/plugins.ts'
import type { OwnId } from '../transform/heading-ids.ts'
import type { HtmlPolicy } from '../transform/html-mode.ts'
import { adoptEmitted } from './emitted.ts'
import type { HtmlContext } from './html/parse-html.ts'
import { parseRaw } from './html/raw.ts'
import { prefixIds } from './id-prefix.ts'
import { anchorsIn, followAliases, type Heading, identifyHeadings, separateOwnIds } from './ids.ts'
import { place } from './placement/place.ts'
import { toHast } from './to-hast.ts'
import { toReact } from './to-react.ts'

export interface ConvertContext
  extends HtmlContext,
    Pick<Settings, 'registry' | 'idPrefix' | 'remarkRehypeOptions' | 'allowAddress'> {
  /** The ids of the headings that come before this text on the page. */
  takenIds: readonly string[]
  /** The ids that headings state, by the offsets of those headings. */
  ownIds: ReadonlyMap<number, OwnId>
  uses: Use[]
  code: CodeNode[]
  policyOf: (node: Html) => HtmlPolicy
  plugins: PluginRun
  /** Whether anything but the author's tags can have made a component. */
  mayEmitComponents: boolean
  /** Whether addresses will be resolved. */
  resolvesAddresses: boolean
}

export interface Converted {
  /** React elements, with placeholders where components and code go. */
  skeleton: ReactNode
  headings: Heading[]
  withAddresses: ElementWithAddresses[]
  /** The ids that a link can lead to. They are listed only where addresses will be resolved or prefixed. */
  anchors: string[]
}

/** Stage 4: the remainder as React elements, by way of an HTML tree that is sanitised and valid. */
export async function convert(remainder: Root, context: ConvertContext): Promise<Converted> {
  const { code, idPrefix } = context
  const unparsed = toHast(remainder, context, context.mayEmitComponents || context.lines.text.includes(']:'))
  await parseRaw(unparsed, context)
  if (context.allowAddress) dropRefusedAddresses(unparsed, context.allowAddress, context.report)
  if (context.ownIds.size) separateOwnIds(unparsed, context.ownIds, context.report)
  const { headings, aliases } = identifyHeadings(unparsed, code, context.takenIds)
  const tree = await context.plugins.rehype(unparsed, code, (changed) => parseRaw(changed, context))
  if (aliases.size) followAliases(tree, aliases)
  if (idPrefix) prefixIds(tree, idPrefix)
  if (context.mayEmitComponents) adoptEmitted(tree, context.uses, context.registry, context.report)
  place(tree, context)
  const withAddresses = context.resolvesAddresses ? collectAddresses(tree) : []
  const anchors = context.resolvesAddresses || idPrefix ? anchorsIn(tree) : []
  const prefixed = headings.map((heading) => ({ ...heading, id: idPrefix + heading.id }))
  return { skeleton: toReact(tree), headings: prefixed, withAddresses, anchors }
}
