import type { $ZodType, $ZodTypes } from 'zod/v4/core'
import { inputSchema } from '../../../shared/schemas/shape.ts'
import { validate } from '../../../shared/schemas/validate.ts'

/** `12`, `-1.5` or `1e3` */
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

type Scalar = string | number | boolean

/** The number or boolean that an attribute spells, where the schema wants that and would not take the string. */
export function coerce(text: string, schema: $ZodType): Scalar | Promise<Scalar> {
  const spelled = spelledBy(text)
  if (spelled === text || !wants(schema, spelled)) return text
  return wants(schema, text) || preprocesses(schema) ? byTrial(text, spelled, schema) : spelled
}

function spelledBy(text: string): Scalar {
  if (text === 'true' || text === 'false') return text === 'true'
  return NUMBER.test(text.trim()) ? Number(text) : text
}

/** Tries both values where the types alone do not decide: a union with some kinds of text in it, or a function that sees the value first. */
async function byTrial(text: string, spelled: Scalar, schema: $ZodType): Promise<Scalar> {
  // What it throws on the value that is chosen is reported when the props are checked.
  const attempt = (value: Scalar) => validate(schema, value).catch(() => undefined)
  const asText = await attempt(text)
  const takesText = !!asText && !asText.issues
  if (takesText && wants(schema, text)) return text
  const asSpelled = await attempt(spelled)
  if (!asSpelled) return text
  if (asSpelled.issues) return takesText || wants(schema, text) ? text : spelled
  // Both pass. The text wins only where the schema makes the spelled value of it, and changes that value itself.
  const convertsText = takesText && asText.value === spelled && asSpelled.value !== spelled
  return convertsText ? text : spelled
}

function preprocesses(schema: $ZodType): boolean {
  const { def } = (schema as $ZodTypes)._zod
  if (def.type === 'union') return def.options.some(preprocesses)
  if (def.type === 'pipe') return def.in._zod.def.type === 'transform' || preprocesses(def.in)
  return def.type === 'lazy' ? preprocesses(def.getter()) : 'innerType' in def && preprocesses(def.innerType)
}

function wants(schema: $ZodType, value: Scalar): boolean {
  const { def, values } = inputSchema(schema)._zod
  if (def.type === 'union') return def.options.some((option) => wants(option, value))
  if (def.type === 'intersection') return wants(def.left, value) && wants(def.right, value)
  if (!values) return def.type === typeof value
  // A wrong number among numbers should be reported as a number.
  return typeof value === 'string' ? values.has(value) : [...values].some((choice) => typeof choice === typeof value)
}
