import type { $ZodType } from 'zod/v4/core'
import { inputSchema } from '../../schemas/shape.ts'

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

/** The number or boolean that an attribute spells, where the schema wants that and would not take the string. */
export function coerce(text: string, schema: $ZodType): string | number | boolean {
  const spelled = text === 'true' ? true : text === 'false' ? false : NUMBER.test(text.trim()) ? Number(text) : text
  return spelled !== text && !wants(schema, text) && wants(schema, spelled) ? spelled : text
}

function wants(schema: $ZodType, value: string | number | boolean): boolean {
  const { def, values } = inputSchema(schema)._zod
  if (def.type === 'union') return def.options.some((option) => wants(option, value))
  if (def.type === 'intersection') return wants(def.left, value) && wants(def.right, value)
  if (!values) return def.type === typeof value
  // A wrong number among numbers should be reported as a number.
  return typeof value === 'string' ? values.has(value) : [...values].some((choice) => typeof choice === typeof value)
}
