import type { Parent } from 'mdast'
import { type Entry, propName, type Registry, slotsGiven } from '../../shared/config/registry.ts'
import type { DiagnosticCode } from '../../shared/diagnostics/diagnostic.ts'
import { clip, didYouMean, list } from '../../shared/diagnostics/phrasing.ts'
import type { Report } from '../../shared/diagnostics/report.ts'
import { type Component, type Node, type Use, walk } from '../../shared/tree/nodes.ts'
import { type Attribute, label } from '../../shared/tree/span.ts'

/** A value without quotes may be any word, so one in marks that only look like quotes keeps them. */
function checkQuotes(attribute: Attribute, report: Report): void {
  const { name, value, isQuoted } = attribute
  if (isQuoted || value === true) return
  const [mark] = /^[＂＇〝〞「『‹›‚″′´]/.exec(value) ?? []
  if (mark) {
    const message = `${mark} is no quote, so it became part of the value. Use straight quotes: ${clip(name)}="…".`
    report.warn('malformed-tag', message, attribute)
  } else if (/^\{(?!\{\$)/.test(value) && !name.startsWith(':')) {
    const message = `Braces hold no value here as they do in JSX, so they became part of the text. Write ${clip(name)}="text", or :${clip(name)}="$path" for data.`
    report.warn('foreign-syntax', message, attribute)
  }
}

/** `written` has the slots in the body. One may also be given as an attribute. */
export function checkSlots({ tag, problems }: Use, entry: Entry, written: ReadonlySet<string>, report: Report): void {
  const given = slotsGiven(tag, entry)
  for (const [name, { required }] of entry.slots) {
    const attribute = given.find((candidate) => propName(candidate, entry) === name)
    if (attribute && written.has(name)) {
      const message = `${label(tag)} has the slot ${name} both as an attribute and in its body. Remove one of the two.`
      problems.push(report.error('duplicate-slot', message, attribute))
    } else if (required && !attribute && !written.has(name)) {
      const message = `${label(tag)} needs the slot ${name}. Add <x-slot:${name}>…</x-slot> to its body.`
      problems.push(report.error('missing-slot', message, tag))
    }
  }
}

/** Checks each tag's name, body and slots against the registry. Props wait for the data. */
export function checkUses(tree: Parent, uses: Use[], registry: Registry, report: Report): void {
  const filled = new Map<Use, Set<string>>()
  const fail = (use: Use, code: DiagnosticCode, message: string): void => {
    use.problems.push(report.error(code, message, use.tag))
  }

  walk(tree, (node) => {
    const use = node.type === 'component' ? uses[node.use] : undefined
    if (!use || use.tag.kind === 'close') return
    if (use.tag.slot === undefined) checkComponent(use, node as Component)
    else if (use.tag.slot) checkSlot(use, use.tag.slot)
  })
  for (const use of uses) {
    for (const attribute of use.tag.attributes) checkQuotes(attribute, report)
    const entry = use.tag.kind === 'close' ? undefined : registry.get(use.tag.name)
    if (entry?.slots.size) checkSlots(use, entry, filled.get(use) ?? new Set(), report)
  }

  function checkComponent(use: Use, node: Component): void {
    const { tag } = use
    const entry = registry.get(tag.name)
    if (!entry && !tag.malformed) {
      const show = (name: string): string => `<x-${name}>`
      const known = registry.size ? ` Registered: ${list([...registry.keys()].map(show), 'and')}.` : ''
      const hint = didYouMean(tag.name, registry.keys(), show) || `${known} To show it as text, put it in backticks.`
      fail(use, 'unknown-component', `${label(tag)} is not a registered component.${hint}`)
    } else if (entry?.body === 'none' && !use.problems.length && node.children.some(isContent)) {
      fail(
        use,
        'unexpected-children',
        `${label(tag)} takes no body. Move the text out of it, and end the tag with "/>".`,
      )
    }
  }

  function checkSlot(use: Use, name: string): void {
    const owner = uses[use.owner ?? -1]
    if (!owner) fail(use, 'unknown-slot', `${label(use.tag)} stands in no component. Move it into the body of one.`)
    const entry = owner && registry.get(owner.tag.name)
    if (!owner || !entry) return
    const names = filled.get(owner) ?? new Set()
    filled.set(owner, names)
    if (!entry.slots.has(name)) {
      const known = [...entry.slots.keys()]
      const hint = didYouMean(name, known, String) || (known.length ? ` It has ${list(known, 'and')}.` : '')
      fail(use, 'unknown-slot', `${label(owner.tag)} has no slot ${label(use.tag).slice(8, -1)}.${hint}`)
    } else if (names.has(name)) {
      fail(use, 'duplicate-slot', `${label(owner.tag)} already has the slot ${name}. Join the two, or remove one.`)
    }
    names.add(name)
  }

  function isContent(node: Node): boolean {
    if (node.type === 'text') return /\S/.test(node.value)
    if (node.type === 'html') return !/^\s*(?:<!--(?:(?!-->).){0,10000}-->\s*)?$/s.test(node.value)
    if (node.type === 'component') return uses[node.use]?.tag.slot === undefined
    if (node.type === 'markup' || node.type === 'paragraph') return node.children.some(isContent)
    return node.type !== 'definition' && node.type !== 'footnoteDefinition'
  }
}
