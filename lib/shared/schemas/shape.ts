import type { $ZodType, $ZodTypes } from 'zod/v4/core'

/** The schema that first sees the input: without `optional`, `default`, `transform` and the like around it. */
export function inputSchema(schema: $ZodType): $ZodTypes {
  const { def } = (schema as $ZodTypes)._zod
  if ('innerType' in def) return inputSchema(def.innerType)
  if (def.type === 'lazy') return inputSchema(def.getter())
  if (def.type !== 'pipe') return schema as $ZodTypes
  // `z.preprocess` is a pipe from a transform, which says nothing of what it takes.
  return inputSchema(def.in._zod.def.type === 'transform' ? def.out : def.in)
}

/** One set of keys that a schema takes together. A union has one for each of its options. */
export interface Shape {
  declared: Map<string, $ZodType>
  /** The schema of undeclared keys, where they are allowed. */
  rest: $ZodType | undefined
  /** What the input must pass to be of this shape. */
  parts: $ZodType[]
}

/** The shapes of a schema. Returns undefined unless it is an object, or a union or an intersection of objects. */
export function shapesOf(schema: $ZodType): Shape[] | undefined {
  const { def } = inputSchema(schema)._zod
  if (def.type === 'object') {
    const rest = def.catchall?._zod.def.type === 'never' ? undefined : def.catchall
    return [{ declared: new Map(Object.entries(def.shape)), rest, parts: [schema] }]
  }
  if (def.type === 'union') {
    const options = def.options.map(shapesOf)
    return options.length && options.every((shapes) => !!shapes) ? options.flat() : undefined
  }
  if (def.type !== 'intersection') return undefined
  const left = shapesOf(def.left)
  const right = shapesOf(def.right)
  return (
    right &&
    left?.flatMap((one) =>
      right.map((other) => ({
        declared: new Map([...one.declared, ...other.declared]),
        rest: one.rest ?? other.rest,
        parts: [...one.parts, ...other.parts],
      })),
    )
  )
}

/** The keys that any of a schema's shapes declares. */
export function declaredNames(schema: $ZodType): string[] {
  return [...new Set(shapesOf(schema)?.flatMap(({ declared }) => [...declared.keys()]))]
}

/** The keys that a schema's output can have, where they are known. */
export function outputFields(schema: $ZodType): Map<string, $ZodType> | undefined {
  const { def } = (schema as $ZodTypes)._zod
  if ('innerType' in def) return outputFields(def.innerType)
  if (def.type === 'lazy' || def.type === 'pipe') return outputFields(def.type === 'lazy' ? def.getter() : def.out)
  const shapes = shapesOf(schema)
  return shapes?.every(({ rest }) => !rest) ? new Map(shapes.flatMap(({ declared }) => [...declared])) : undefined
}
