/** A deep copy, so that what a caller does to a value does not reach the cache. An element or an instance stays shared. */
export function copyOf<Value>(value: Value, copies?: Map<unknown, unknown>): Value {
  if (typeof value !== 'object' || !value || '$$typeof' in value) return value
  if (value instanceof Date || value instanceof Uint8Array) return structuredClone(value)
  const known = copies ?? new Map<unknown, unknown>()
  if (known.has(value)) return known.get(value) as Value
  if (value instanceof Set || value instanceof Map)
    return new (value.constructor as new (from: unknown) => Value)(value)
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
  known.set(value, copy)
  for (const key of Object.keys(copy)) if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key], known)
  return copy as Value
}
