import { type $ZodIssue, safeParseAsync } from 'zod/v4/core'
import { isReserved, type Registry, type Signature } from '../../config/registry.ts'
import type { Settings } from '../../config/settings.ts'
import { ExpressionError, evaluate } from '../../data/expression.ts'
import type { Scope } from '../../data/path.ts'
import type { Problem } from '../../diagnostics/diagnostic.ts'
import { clip, didYouMean, list } from '../../diagnostics/phrasing.ts'
import { failure, type Report } from '../../diagnostics/report.ts'
import { Expansion } from '../../safety/expansion.ts'
import { describeIssue } from '../../schemas/issue.ts'
import type { Use } from '../../tree/nodes.ts'
import { type Attribute, label, type Tag } from '../../tree/span.ts'
import { attributeText, boundExpression, propName } from './attribute.ts'
import { coerce } from './coerce.ts'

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
  scope: Scope,
  frontmatterLength: number,
  { registry, limits }: Settings,
  report: Report,
): Promise<Binding[]> {
  const bindings: Binding[] = []
  const expansion = new Expansion(limits.maxExpansion)
  for (const use of uses) {
    const signature = signatureOf(use, uses, registry)
    const known = report.problems.length
    let props: object = {}
    if (signature) {
      // Front matter is the one thing in scope whose size content decides. Each mention may repeat all of it.
      for (const attribute of frontmatterLength ? use.tag.attributes : [])
        expansion.add(mentions(attribute) * frontmatterLength, attribute)
      const given = readAttributes(use.tag, signature, scope, limits.maxDepth, report)
      if (signature.schema) props = await validate(use.tag, signature.schema, given, report)
    }
    const found = report.problems.slice(known).filter(({ severity }) => severity === 'error')
    bindings.push({ props, problems: found.length ? [...use.problems, ...found] : use.problems })
  }
  return bindings
}

function mentions(attribute: Attribute): number {
  return (boundExpression(attribute) ?? String(attribute.value)).split('$frontmatter').length - 1
}

function signatureOf({ tag, owner }: Use, uses: readonly Use[], registry: Registry): Signature | undefined {
  if (tag.malformed || tag.kind === 'close') return undefined
  if (tag.slot === undefined) return registry.get(tag.name)
  return registry.get(uses[owner ?? -1]?.tag.name ?? '')?.slots.get(tag.slot)
}

interface Given {
  input: Record<string, unknown>
  /** The attribute behind each prop, also where it had no usable value. */
  attributes: Map<string, Attribute>
}

function readAttributes(tag: Tag, signature: Signature, scope: Scope, maxDepth: number, report: Report): Given {
  // With no prototype, a prop named `constructor` is missing until it is given.
  const given: Given = { input: Object.create(null), attributes: new Map() }
  for (const attribute of tag.attributes) {
    const name = propName(attribute, signature)
    const schema = signature.declared.get(name) ?? signature.rest
    const earlier = given.attributes.get(name)
    if (!schema || isReserved(name) || isSlotProp(name, signature)) {
      report.error('unknown-prop', `${label(tag)} takes no ${clip(name)}.${adviceFor(name, signature)}`, attribute)
      continue
    }
    if (earlier) {
      report.error(
        'duplicate-prop',
        `${label(tag)} already has ${clip(earlier.name)}. Remove one of the two.`,
        attribute,
      )
      continue
    }
    given.attributes.set(name, attribute)
    const expression = boundExpression(attribute)
    if (expression === undefined) {
      const { value } = attribute
      given.input[name] = value === true || coerce(attributeText(attribute, value, scope, report), schema)
      continue
    }
    try {
      given.input[name] = evaluate(expression, scope, maxDepth)
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error
      report.error(error.code, `${clip(attribute.name)} on ${label(tag)} has no value. ${error.message}`, attribute)
    }
  }
  return given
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
  const names = [...signature.declared.keys()]
  return (
    didYouMean(name, names, String) || (names.length ? ` It takes ${list(names, 'and')}.` : ' It takes no attributes.')
  )
}

async function validate(
  tag: Tag,
  schema: NonNullable<Signature['schema']>,
  { input, attributes }: Given,
  report: Report,
): Promise<object> {
  let issues: $ZodIssue[]
  try {
    const result = await safeParseAsync(schema, input)
    if (result.success) return result.data
    issues = result.error.issues
  } catch (error) {
    report.add(failure(`The schema of ${label(tag)}`, error, tag))
    return {}
  }
  const seen = new Set<string>()
  for (const issue of issues) {
    const name = String(issue.path[0] ?? '')
    const attribute = attributes.get(name)
    // One mistake to an attribute, and one whose expression failed has had its diagnostic.
    if ((name && seen.has(name)) || (attribute && !(name in input))) continue
    seen.add(name)
    const message = describeIssue(label(tag), issue, input)
    if (attribute) report.error('invalid-prop', message + spellingAdvice(attribute, issue), attribute)
    else if (name) report.error('missing-prop', `${message} Add ${name}="…" to the tag.`, tag)
    else report.error('invalid-prop', message, tag)
  }
  return {}
}

function spellingAdvice({ name, value }: Attribute, issue: $ZodIssue): string {
  if (name.startsWith(':') || issue.code !== 'invalid_type') return ''
  if (value === true) return ` Give it a value: ${name}="…".`
  return /^\s*[[{$]/.test(value) ? ` For anything but text, put a colon before the name: :${name}="…".` : ''
}
