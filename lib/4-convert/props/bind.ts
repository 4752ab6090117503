import { isReserved, type Registry, type Signature } from '../../config/registry.ts'
import type { Data } from '../../data/data.ts'
import type { Problem } from '../../diagnostics/diagnostic.ts'
import { clip, didYouMean, list } from '../../diagnostics/phrasing.ts'
import type { Report } from '../../diagnostics/report.ts'
import type { Use } from '../../tree/nodes.ts'
import { type Attribute, label, type Tag } from '../../tree/span.ts'
import { attributeText, boundExpression, propName } from './attribute.ts'
import { checkProps, type Given } from './check.ts'

/** What one use gets in one render. */
export interface Binding {
  /** The schema's output. */
  props: object
  /** All the errors of the use. */
  problems: readonly Problem[]
}

/** Works out and validates the props of every use. This runs for each render, so no two share a value. */
export async function bindProps(
  uses: readonly Use[],
  data: Data,
  registry: Registry,
  report: Report,
): Promise<Binding[]> {
  const bindings: Binding[] = []
  for (const use of uses) {
    const signature = signatureOf(use, uses, registry)
    const known = report.problems.length
    const given = signature && readAttributes(use.tag, signature, data, report)
    const props = given && signature.schema ? await checkProps(use.tag, signature, given, report) : {}
    const found = report.problems.slice(known).filter(({ severity }) => severity === 'error')
    bindings.push({ props, problems: found.length ? [...use.problems, ...found] : use.problems })
  }
  return bindings
}

function signatureOf({ tag, owner }: Use, uses: readonly Use[], registry: Registry): Signature | undefined {
  if (tag.malformed || tag.kind === 'close') return undefined
  if (tag.slot === undefined) return registry.get(tag.name)
  return registry.get(uses[owner ?? -1]?.tag.name ?? '')?.slots.get(tag.slot)
}

function readAttributes(tag: Tag, signature: Signature, data: Data, report: Report): Map<string, Given> {
  const given = new Map<string, Given>()
  for (const attribute of tag.attributes) {
    const name = propName(attribute, signature)
    const earlier = given.get(name)?.attribute
    if (!(signature.declared.has(name) || signature.isLoose) || isReserved(name) || isSlotProp(name, signature))
      report.error('unknown-prop', `${label(tag)} takes no ${clip(name)}.${adviceFor(name, signature)}`, attribute)
    else if (earlier)
      report.error(
        'duplicate-prop',
        `${label(tag)} already has ${clip(earlier.name)}. Remove one of the two.`,
        attribute,
      )
    else given.set(name, readAttribute(attribute, tag, data, report))
  }
  return given
}

function readAttribute(attribute: Attribute, tag: Tag, data: Data, report: Report): Given {
  const { name, start, end } = attribute
  const expression = boundExpression(attribute)
  if (expression !== undefined) {
    const { value, error, doubts } = data.value(expression, attribute)
    const subject = `${clip(name)} on ${label(tag)}`
    for (const doubt of doubts) report.warn('invalid-expression', `Check ${subject}. ${doubt}`, attribute)
    if (!error) return { attribute, value }
    const message = `${subject} has no value. ${error.message}`
    report.add({ code: error.code, severity: 'error', message, start, end, cause: error.cause })
    return { attribute, hasFailed: true }
  }
  if (attribute.value === true) return { attribute, value: true }
  const value = attributeText(attribute.value, data.hasLogic, (echoed) => {
    const { text, problem } = data.echo(echoed, attribute)
    if (problem) report.add({ ...problem, start, end })
    return text
  })
  return { attribute, value, isText: true }
}

/** Under a loose schema, an attribute must not pose as a slot or slip past a slot's schema. */
function isSlotProp(name: string, signature: Signature): boolean {
  const { slots } = signature as { slots?: Map<string, unknown> }
  return !!slots?.has(name.replace(/Props$/, '')) && !signature.declared.has(name)
}

function adviceFor(name: string, signature: Signature): string {
  if (isReserved(name)) return ' That name is reserved, and content can never set it.'
  if (isSlotProp(name, signature))
    return ` That belongs to a slot: write <x-slot:${name.replace(/Props$/, '')}>…</x-slot> in the body.`
  const names = [...signature.declared]
  return (
    didYouMean(name, names, String) || (names.length ? ` It takes ${list(names, 'and')}.` : ' It takes no attributes.')
  )
}
