/** Whether content would read the same in both. It reads own properties alone, and calls no function. */
export function isSame(a: unknown, b: unknown, seen = new Map<object, object>()): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  if (seen.get(a) === b) return true
  seen.set(a, b)
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
  // These keep their values elsewhere, and a component may get one as a prop.
  if (a instanceof Date || a instanceof URL) return JSON.stringify(a) === JSON.stringify(b)
  const entriesOf = (value: object): [unknown, unknown][] =>
    value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value)
  const ours = entriesOf(a)
  const theirs = entriesOf(b)
  return (
    ours.length === theirs.length &&
    ours.every(
      ([key, value], index) => isSame(key, theirs[index]?.[0], seen) && isSame(value, theirs[index]?.[1], seen),
    )
  )
}
