import type { Definition, FootnoteDefinition, FootnoteReference, ImageReference, LinkReference, Root } from 'mdast'
import type { Scope } from '../../shared/data/path.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'

type Labelled = Definition | FootnoteDefinition | LinkReference | ImageReference | FootnoteReference

/** The definitions of one label, and the references to it. */
interface Label {
  definitions: Labelled[]
  references: Labelled[]
}

/**
 * Leads each link and footnote reference to the definition in its own partial and its own pass of a loop, or failing
 * that to the nearest one. Where a label has several, each gets an identifier of its own.
 */
export function keepLabelsLocal(tree: Root, scopeAt: (offset: number) => Scope): void {
  const labels = new Map<string, Label>()
  const identifiers = new Set<string>()
  walk(tree, (node) => {
    if (!('identifier' in node)) return
    const key = `${node.type.startsWith('footnote') ? '^' : ' '}${node.identifier}`
    const label = labels.get(key) ?? { definitions: [], references: [] }
    labels.set(key, label)
    identifiers.add(node.identifier)
    if (node.type === 'definition' || node.type === 'footnoteDefinition') label.definitions.push(node)
    else label.references.push(node)
  })
  const scopeOf = (node: Labelled): Scope => scopeAt(rangeOf(node).start)
  for (const label of labels.values()) if (label.definitions.length > 1) separate(label, scopeOf, identifiers)
}

function separate({ definitions, references }: Label, scopeOf: (node: Labelled) => Scope, taken: Set<string>): void {
  // As in CommonMark, the first definition in a scope is the one that counts.
  const own = new Map<Scope, Labelled>()
  for (const definition of definitions) if (!own.has(scopeOf(definition))) own.set(scopeOf(definition), definition)
  if (own.size === 1) return

  /** For each scope: its own definition, or else the first in a scope inside it. */
  const nearest = new Map(own)
  for (const [scope, definition] of own)
    for (let outer = scope.outer; outer && !nearest.has(outer); outer = outer.outer) nearest.set(outer, definition)

  // The outermost one keeps the identifier, and so the id that its footnote has.
  const keeper = [...nearest].find(([scope]) => !scope.outer)?.[1]
  let number = 1
  for (const definition of definitions) {
    if (definition === keeper) continue
    const { identifier } = definition
    do number++
    while (taken.has(`${identifier}~${number}`))
    definition.identifier = `${identifier}~${number}`
  }
  for (const reference of references) {
    let scope: Scope | undefined = scopeOf(reference)
    while (scope && !nearest.has(scope)) scope = scope.outer
    reference.identifier = (scope && nearest.get(scope)?.identifier) ?? reference.identifier
  }
}
