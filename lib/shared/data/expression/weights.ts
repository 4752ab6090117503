// Content can put one value into another twice, and that one into a third. So what it builds is weighed as it would be
// written out. The application's own data is taken to be of a size that it can afford.

const weights = new WeakMap<object, number>()

/** How long a value would be if it were written out, in characters, roughly. */
export function weightOf(value: unknown): number {
  if (typeof value === 'string') return value.length
  return (typeof value === 'object' && value !== null && weights.get(value)) || 1
}

/** Records a list or an object as content's own, and gives its weight. */
export function noteWeight(collection: object): number {
  const weight = Object.entries(collection).reduce((sum, [key, item]) => sum + key.length + weightOf(item), 1)
  weights.set(collection, weight)
  return weight
}

/** Records the front matter as content's own, with all that it holds. */
export function noteWeights(value: unknown): void {
  if (typeof value !== 'object' || value === null || weights.has(value)) return
  weights.set(value, 1)
  for (const item of Object.values(value)) noteWeights(item)
  noteWeight(value)
}
