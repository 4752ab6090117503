import type { $ZodObjectDef, $ZodType, $ZodTypes } from 'zod/v4/core'

/** The schema that first sees the input: without `optional`, `default`, `transform` and the like around it. */
export function inputSchema(schema: $ZodType): $ZodTypes {
  const { def } = (schema as $ZodTypes)._zod
  if ('innerType' in def) return inputSchema(def.innerType)
  if (def.type === 'lazy') return inputSchema(def.getter())
  if (def.type !== 'pipe') return schema as $ZodTypes
  // `z.preprocess` is a pipe from a transform, which says nothing of what it takes.
  return inputSchema(def.in._zod.def.type === 'transform' ? def.out : def.in)
}

export function objectDefinition(schema: $ZodType): $ZodObjectDef | undefined {
  const { def } = inputSchema(schema)._zod
  return def.type === 'object' ? def : undefined
}
