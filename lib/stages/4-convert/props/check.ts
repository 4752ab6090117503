import type { $ZodIssue } from 'zod/v4/core'
import type { Signature } from '../../../shared/config/registry.ts'
import { clip, followedBy, list } from '../../../shared/diagnostics/phrasing.ts'
import { exceptionProblem, type Report } from '../../../shared/diagnostics/report.ts'
import { describeIssue } from '../../../shared/schemas/issue.ts'
import type { Shape } from '../../../shared/schemas/shape.ts'
import { distance, validate } from '../../../shared/schemas/validate.ts'
import { type Attribute, type Tag, tagLabel } from '../../../shared/tree/span.ts'
import type { AttributeValue } from './attribute.ts'
import { coerce } from './coerce.ts'

type Input = Record<string, unknown>

/** The schema's output for what was given, or nothing but diagnostics. */
export async function checkProps(
  tag: Tag,
  { schema, shapes }: Signature,
  given: Map<string, AttributeValue>,
  report: Report,
): Promise<object> {
  const isIncomplete = [...given.values()].some(({ lacksValue }) => lacksValue)
  const [firstShape] = shapes
  // A value that is not known could decide which option of a union is meant.
  if (!schema || !firstShape || (isIncomplete && shapes.length > 1)) return {}
  try {
    const shape = shapes.length > 1 ? ((await closestShape(shapes, given)) ?? firstShape) : firstShape
    const input = await inputFor(shape, given)
    const { value, issues } = await validate(schema, input)
    const certain = issues?.filter(({ code, path }) => !isIncomplete || code !== 'custom' || String(path[0]) in input)
    if (certain) reportIssues(tag, certain, input, given, report)
    else if (shapes.length > 1) reportDropped(tag, shape, given, report)
    return value ?? {}
  } catch (error) {
    if (!isIncomplete) report.add(exceptionProblem(`The schema of ${tagLabel(tag)}`, error, tag))
    return {}
  }
}

async function inputFor({ declared, rest }: Shape, given: Map<string, AttributeValue>): Promise<Input> {
  // With no prototype, a prop named `constructor` is missing until it is given.
  const input: Input = Object.create(null)
  for (const [name, { value, isText, lacksValue }] of given) {
    const schema = declared.get(name) ?? rest
    if (lacksValue) continue
    input[name] = isText && schema ? coerce(String(value), schema) : value
    if (isText && input[name] instanceof Promise) input[name] = await input[name]
  }
  return input
}

/** The option of a union that zod will take, or else the one that came closest. */
async function closestShape(shapes: Shape[], given: Map<string, AttributeValue>): Promise<Shape | undefined> {
  let closest = { shape: shapes[0], far: Infinity }
  for (const shape of shapes) {
    const input = await inputFor(shape, given)
    let far = 0
    for (const part of shape.parts) far += distance((await validate(part, input)).issues ?? [], input)
    if (!far) return shape
    if (far < closest.far) closest = { shape, far }
  }
  return closest.shape
}

/** Reports each attribute that only another option of the union declares. zod would drop it in silence. */
function reportDropped(tag: Tag, { declared, rest }: Shape, given: Map<string, AttributeValue>, report: Report): void {
  const kept = [...given.keys()].filter((name) => declared.has(name))
  for (const [name, { attribute }] of rest ? [] : given) {
    if (declared.has(name)) continue
    const beside = kept.length ? `together with this ${list(kept, 'and')}` : 'by itself'
    report.error(
      'unknown-prop',
      `${tagLabel(tag)} takes no ${clip(name)} ${beside}. Remove it, or change the others.`,
      attribute,
    )
  }
}

function reportIssues(
  tag: Tag,
  issues: $ZodIssue[],
  input: Input,
  given: Map<string, AttributeValue>,
  report: Report,
): void {
  const seen = new Set<string>()
  for (const issue of issues) {
    const name = String(issue.path[0] ?? '')
    const { attribute, lacksValue } = given.get(name) ?? {}
    // One mistake to an attribute.
    if ((name && seen.has(name)) || lacksValue) continue
    seen.add(name)
    const wording = describeIssue(tagLabel(tag), issue, input)
    if (attribute) report.error('invalid-prop', followedBy(wording, spellingAdvice(attribute, issue)), attribute)
    else if (name) report.error('missing-prop', followedBy(wording, ` Add ${name}="…" to the tag.`), tag)
    else report.error('invalid-prop', wording, tag)
  }
}

function spellingAdvice({ name, value }: Attribute, issue: $ZodIssue): string {
  if (name.startsWith(':') || (issue.code !== 'invalid_type' && issue.code !== 'invalid_union')) return ''
  if (value === true) return ` Give it a value: ${name}="…".`
  return /^\s*[[{$]/.test(value) ? ` For anything but text, put a colon before the name: :${name}="…".` : ''
}
