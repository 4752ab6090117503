import type { $ZodType, $ZodTypes } from 'zod/v4/core'
import type { Signature } from '../../shared/config/registry.ts'
import { inputSchema } from '../../shared/schemas/shape.ts'
import { boundsOf } from './bounds.ts'

/** A type that holds itself is spelled out no further than this. */
const MAX_DEPTH = 3
/** Any format but those that `boundsOf` spells out. */
const NAMED_FORMAT = /^(?!regex$|starts_with$|ends_with$|includes$)./

/** A line for each prop. Of a union's props, one is required only where every option needs it. */
export function propsOf({ shapes, declared }: Signature): string[] {
  return [...declared].map((name) => {
    const schemas = shapes.flatMap((shape) => shape.declared.get(name) ?? [])
    const isRequired = schemas.length === shapes.length && schemas.every((schema) => !schema._zod.optin)
    const type = [...new Set(schemas.map((schema) => typeOf(schema, 0)))].join(' | ')
    const description = schemas.map(descriptionOf).find(Boolean)
    const preset = schemas.map(defaultOf).find((value) => value !== undefined)
    const whenMissing = preset === undefined ? '' : ` (default ${preset})`
    const need = isRequired ? ' (required)' : whenMissing
    return `- ${name}${need}: ${type}${description ? `. ${description}` : ''}`
  })
}

function descriptionOf(schema: $ZodType & { description?: string }): string | undefined {
  const { def } = schema._zod
  return schema.description ?? ('innerType' in def ? descriptionOf(def.innerType as $ZodType) : undefined)
}

/** A prop's default as JSON. */
function defaultOf(schema: $ZodType): string | undefined {
  const { def } = (schema as $ZodTypes)._zod
  if (def.type === 'default' || def.type === 'prefault')
    return JSON.stringify(def.defaultValue, (_key, value) => (typeof value === 'bigint' ? Number(value) : value))
  if (def.type === 'pipe') return defaultOf(def.in)
  return 'innerType' in def ? defaultOf(def.innerType) : undefined
}

/** `integer (at least 1, at most 5)` */
function typeOf(schema: $ZodType, depth: number): string {
  const bounds = boundsOf(inputSchema(schema))
  return kindOf(schema, depth) + (bounds.length ? ` (${bounds.join(', ')})` : '')
}

/** It reads the schema itself, since zod's own converter to JSON Schema would have to be loaded by every renderer. */
function kindOf(given: $ZodType, depth: number): string {
  if (depth > MAX_DEPTH) return '…'
  const inner = (schema: $ZodType): string => typeOf(schema, depth + 1)
  const { def, values } = inputSchema(given)._zod
  if (def.type === 'enum' || def.type === 'literal')
    return [...(values ?? [])].map((value) => (typeof value === 'string' ? `"${value}"` : String(value))).join(' | ')
  if (def.type === 'union') return def.options.map(inner).join(' | ')
  if (def.type === 'array') return `list of ${inner(def.element)}`
  if (def.type === 'tuple') return `[${def.items.map(inner).join(', ')}]`
  if (def.type === 'record') return `{ any name: ${inner(def.valueType)} }`
  if (def.type !== 'object') return formatOf(inputSchema(given)) ?? def.type
  const fields = Object.entries(def.shape).map(
    ([key, field]) => `${key}${field._zod.optin ? '?' : ''}: ${inner(field)}`,
  )
  return `{ ${fields.join(', ')} }`
}

/** `url` for `z.url()` and for `z.string().url()`, and likewise `integer`. */
function formatOf({ _zod: { def } }: $ZodType): string | undefined {
  const parts: object[] = [def, ...(def.checks ?? []).map((check) => check._zod.def)]
  const format = parts
    .map((part) => ('format' in part ? String(part.format) : ''))
    .find((name) => NAMED_FORMAT.test(name))
  return format?.replace('safeint', 'integer')
}
