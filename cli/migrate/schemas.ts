import { Joined, Path } from './values.ts'

export const keyOf = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? name : `'${name.replace(/['\\]/g, '\\$&')}'`

/** The source of a zod object that takes all of these. A key is required where each of them has it. */
export function objectSchema(objects: object[], kind = 'object'): string {
  const keys = [...new Set(objects.flatMap((object) => Object.keys(object)))]
  const fields = keys.map((key) => {
    const values = objects.map((object) => (object as Record<string, unknown>)[key])
    return `${keyOf(key)}: ${schemaFor(values)}`
  })
  return `z.${kind}({${fields.length ? ` ${fields.join(', ')} ` : ''}})`
}

function schemaFor(all: unknown[]): string {
  const values = all
    .map((value) => (value instanceof Joined ? '' : value))
    .filter((value) => value !== undefined && value !== null)
  const lists = values.filter(Array.isArray)
  const objects = values.filter((value) => typeof value === 'object' && !Array.isArray(value)) as object[]
  const options = [
    ...['string', 'number', 'boolean']
      .filter((type) => values.some((value) => typeof value === type))
      .map((type) => `z.${type}()`),
    ...(lists.length ? [`z.array(${schemaFor(lists.flat())})`] : []),
    ...(objects.length ? [objectSchema(objects, 'looseObject')] : []),
  ]
  const isKnown = options.length && !values.some((value) => value instanceof Path)
  const optional = all.includes(undefined) ? '.optional()' : ''
  if (!isKnown) return `z.any()${optional}`
  const nullable = all.includes(null) ? '.nullable()' : ''
  const schema = options.length > 1 ? `z.union([${options.join(', ')}])` : options[0]
  return schema + nullable + optional
}
