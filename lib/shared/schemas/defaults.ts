// zod copies a default one level deep. What lies further in is the same object in every output, so a component that
// changed it would change the next render.

import type { $ZodType, $ZodTypes } from 'zod/v4/core'
import { inputSchema } from './shape.ts'

const SCALARS = new Set(['string', 'number', 'boolean', 'bigint', 'enum', 'literal'])
/** Only a schema that is made anew at each level goes deeper. */
const MAX_DEPTH = 30
const known = new WeakMap<$ZodType, Set<unknown>>()

/** The output, with a copy in the place of each object that belongs to one of the schema's defaults. */
export function withOwnDefaults<Value>(output: Value, schema: $ZodType): Value {
  const shared = known.get(schema) ?? sharedBy(schema)
  known.set(schema, shared)
  if (!shared.size) return output
  const seen = new Map<unknown, unknown>()

  function copy(value: unknown): unknown {
    if (!isData(value) || seen.has(value)) return seen.get(value) ?? value
    seen.set(value, value)
    if (value instanceof Date) return shared.has(value) ? new Date(value) : value
    if (value instanceof Set) return shared.has(value) ? new Set([...value].map(copy)) : value
    if (value instanceof Map)
      return shared.has(value) ? new Map([...value].map(([key, item]) => [key, copy(item)])) : value
    const before = Object.entries(value)
    const after = before.map(([key, item]) => [key, copy(item)] as const)
    if (!shared.has(value) && after.every(([, item], index) => Object.is(item, before[index]?.[1]))) return value
    seen.set(value, Array.isArray(value) ? after.map(([, item]) => item) : Object.fromEntries(after))
    return seen.get(value)
  }
  return copy(output) as Value
}

/** Whether a value is plain data: no element, component or instance of the application's classes. */
function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false
  return [Object.prototype, Array.prototype, Date.prototype, Map.prototype, Set.prototype].includes(
    Object.getPrototypeOf(value),
  )
}

function sharedBy(root: $ZodType): Set<unknown> {
  const shared = new Set<unknown>()
  const visited = new Set<unknown>()

  function collect(value: unknown): void {
    if (!isData(value) || shared.has(value)) return
    shared.add(value)
    for (const item of value instanceof Map || value instanceof Set ? value.values() : Object.values(value))
      collect(item)
  }

  function visit(schema: unknown, depth: number): void {
    if (typeof schema !== 'object' || !schema || !('_zod' in schema) || visited.has(schema) || depth > MAX_DEPTH) return
    visited.add(schema)
    const { def } = (schema as $ZodTypes)._zod
    if ('innerType' in def && !SCALARS.has(inputSchema(def.innerType)._zod.def.type)) collect(fallbackOf(def))
    const inner = Object.keys(def).flatMap((key): unknown =>
      key === 'defaultValue' ? [] : def[key as keyof typeof def],
    )
    if (def.type === 'object') inner.push(...Object.values(def.shape))
    if (def.type === 'lazy') inner.push(def.getter())
    for (const part of inner) visit(part, depth + 1)
  }
  visit(root, 0)
  return shared
}

function fallbackOf(def: $ZodTypes['_zod']['def']): unknown {
  try {
    if (def.type === 'catch') return def.catchValue.length ? undefined : def.catchValue(undefined as never)
    return 'defaultValue' in def ? def.defaultValue : undefined
  } catch {
    // One that is worked out for each parse shares nothing, and the parse that needs it reports its failure.
    return undefined
  }
}
