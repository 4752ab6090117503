import type { Parent } from 'mdast'
import { propName, type RegisteredComponent, type Registry, slotsGiven } from '../../shared/config/registry.ts'
import type { DiagnosticCode } from '../../shared/diagnostics/diagnostic.ts'
import { clip, list, suggesting, type Wording } from '../../shared/diagnostics/phrasing.ts'
import type { Report } from '../../shared/diagnostics/report.ts'
import { type Component, type Node, type Use, walk } from '../../shared/tree/nodes.ts'
import { type Attribute, tagLabel } from '../../shared/tree/span.ts'

/** Warns of a value in curly quotes or braces. One without straight quotes may be any word, so it keeps them. */
function checkQuotes(attribute: Attribute, report: Report): void {
  const { name, value, isQuoted } = attribute
  if (isQuoted || value === true) return
  const [lookalike] = /^[＂＇〝〞「『‹›‚″′´]/.exec(value) ?? []
  if (lookalike) {
    const message = `${lookalike} is no quote, so it became part of the value. Use straight quotes: ${clip(name)}="…".`
    report.warn('malformed-tag', message, attribute)
  } else if (/^\{(?!\{\$)/.test(value) && !name.startsWith(':')) {
    const message = `Braces hold no value here as they do in JSX, so they became part of the text. Write ${clip(name)}="text", or :${clip(name)}="$path" for data.`
    report.warn('foreign-syntax', message, attribute)
  }
}

/** Checks that a use has each slot that it needs, and drops an attribute for one that is `written` in its body. */
export function checkSlots(
  { tag, problems }: Use,
  registered: RegisteredComponent,
  written: ReadonlySet<string>,
  report: Report,
): void {
  const given = slotsGiven(tag, registered)
  for (const [name, { required }] of registered.slots) {
    const attribute = given.find((candidate) => propName(candidate, registered) === name)
    if (attribute && written.has(name)) {
      const message = `${tagLabel(tag)} has the slot ${name} both as an attribute and in its body, so the body is used. Remove one of the two.`
      report.warn('duplicate-slot', message, attribute)
      tag.attributes = tag.attributes.filter((other) => other !== attribute)
    } else if (required && !attribute && !written.has(name)) {
      const message = `${tagLabel(tag)} needs the slot ${name}. Add <x-slot:${name}>…</x-slot> to its body.`
      problems.push(report.error('missing-slot', message, tag))
    }
  }
}

/** Checks each tag's name, body and slots against the registry. Props wait for the data. */
export function checkUses(tree: Parent, uses: Use[], registry: Registry, report: Report): void {
  if (!uses.length) return
  /** The names of the slots in each component's body. */
  const filled = new Map<Use, Set<string>>()
  const fail = (use: Use, code: DiagnosticCode, wording: string | Wording): void => {
    use.problems.push(report.error(code, wording, use.tag))
  }

  walk(tree, (node) => {
    if (node.type !== 'component') return
    const use = uses[node.use]
    if (!use || use.tag.kind === 'close') return
    if (use.tag.slot === undefined) checkComponent(use, node)
    else if (use.tag.slot) checkSlot(use, use.tag.slot)
  })
  for (const use of uses) {
    for (const attribute of use.tag.attributes) checkQuotes(attribute, report)
    const registered = use.tag.kind === 'close' ? undefined : registry.get(use.tag.name)
    if (registered?.slots.size) checkSlots(use, registered, filled.get(use) ?? new Set(), report)
  }

  function checkComponent(use: Use, node: Component): void {
    const { tag } = use
    const registered = registry.get(tag.name)
    if (!registered && !tag.malformed) {
      const show = (name: string): string => `<x-${name}>`
      const known = registry.size ? ` Registered: ${list([...registry.keys()].map(show), 'and')}.` : ''
      const unknown = `${tagLabel(tag)} is not a registered component.`
      const otherwise = `${known} To show it as text, put it in backticks.`
      const { message, suggestion } = suggesting(unknown, tag.name, registry.keys(), show, otherwise)
      fail(use, 'unknown-component', { message, suggestion: suggestion && `x-${suggestion}` })
    } else if (registered?.body === 'none' && !use.problems.length && node.children.some(isContent)) {
      fail(
        use,
        'unexpected-children',
        `${tagLabel(tag)} takes no body. Move the text out of it, and end the tag with "/>".`,
      )
    }
  }

  function checkSlot(use: Use, name: string): void {
    const owner = uses[use.owner ?? -1]
    if (!owner) fail(use, 'unknown-slot', `${tagLabel(use.tag)} stands in no component. Move it into the body of one.`)
    const registered = owner && registry.get(owner.tag.name)
    if (!owner || !registered) return
    const names = filled.get(owner) ?? new Set()
    filled.set(owner, names)
    if (!registered.slots.has(name)) {
      const known = [...registered.slots.keys()]
      const message = `${tagLabel(owner.tag)} has no slot ${tagLabel(use.tag).slice('<x-slot:'.length, -1)}.`
      const otherwise = known.length ? ` It has ${list(known, 'and')}.` : ''
      fail(use, 'unknown-slot', suggesting(message, name, known, String, otherwise))
    } else if (names.has(name)) {
      fail(use, 'duplicate-slot', `${tagLabel(owner.tag)} already has the slot ${name}. Join the two, or remove one.`)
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
