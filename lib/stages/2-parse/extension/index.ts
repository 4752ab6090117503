import type { Construct, Extension, Resolver, TokenizeContext } from 'micromark-util-types'
import { blocks } from './blocks.ts'
import { containers } from './containers.ts'
import { flowStart, indentedTag, pastedIndent } from './flow.ts'
import type { Layout } from './layout.ts'
import { wholeDefinition } from './paragraph.ts'
import { resolveTables } from './table.ts'
import { textSpans } from './text.ts'

/**
 * The micromark extension for one document. It gives each span a flat token, and lays out the blocks around them.
 * Pairing the tags is left to `nest`.
 */
export function componentSyntax(layout: Layout, shortcut?: Resolver): Extension {
  const { gfm } = layout
  const start: Construct = flowStart(layout)
  const indented = indentedTag(layout)
  return {
    document: containers(layout),
    flowInitial: {
      [-2]: indented,
      [-1]: indented,
      32: indented,
      null: beforeBlock([gfm ? resolveTables : undefined, shortcut]),
    },
    flow: { ...blocks(layout), ...pastedIndent(layout), 60: start, 64: start, 123: start },
    contentInitial: { 91: wholeDefinition(layout) },
    text: textSpans(layout.scanner),
    disable: {
      null: [
        'definition',
        'htmlFlow',
        'htmlText',
        'headingAtx',
        'setextUnderline',
        'codeFenced',
        ...(gfm ? ['table'] : []),
        ...(layout.inBody ? ['codeIndented'] : []),
      ],
    },
  }
}

/** Matches nothing. It has the resolvers run, in order, at the end of each run of blocks. */
function beforeBlock(resolvers: (Resolver | undefined)[]): Construct {
  const resolveAll: Resolver = (events, context) =>
    resolvers.reduce((resolved, resolve) => resolve?.(resolved, context) ?? resolved, events)
  const carrier: Construct = { partial: true, resolveAll, tokenize: (_effects, ok) => ok }
  let registered: TokenizeContext | undefined
  return {
    partial: true,
    tokenize(effects, _ok, nok) {
      if (registered === this) return nok
      registered = this
      return effects.attempt(carrier, nok)
    },
  }
}
