import type { $ZodType } from 'zod/v4/core'
import type { ComponentDefinition } from '../shared/config/define-component.ts'
import type { RegisteredComponent, Registry, Signature } from '../shared/config/registry.ts'
import { inputSchema } from '../shared/schemas/shape.ts'

const SYNTAX = `Write Markdown. You may use the tags below in it, and no others.

- Write \`<x-name prop="text">body</x-name>\`, or \`<x-name prop="text" />\` with no body. Close every tag.
- Put each value in straight double quotes. For a list or an object, put a colon before the name: \`:prop="[1, 'a']"\`.
- A body is Markdown. A slot is \`<x-slot:name>…</x-slot>\` in the body.
- A tag inside backticks or a code fence is only shown, so write none there that is meant to work.`

const BODIES = { markdown: '', raw: 'Its body is plain text, not Markdown.', none: 'It takes no body.' }
/** A type that holds itself is spelled out no further than this. */
const MAX_DEPTH = 3

/** The syntax, then each tag with its description, props, slots and example. */
export function promptFor(registry: Registry, definitions: Record<string, ComponentDefinition>): string {
  if (!registry.size) return 'Write Markdown.\n'
  // The registry has the same order, under the names as they are written.
  const described = Object.values(definitions)
  const tags = [...registry].map(([name, component], index) => sectionFor(name, component, described[index]))
  return `${[SYNTAX, ...tags].join('\n\n')}\n`
}

function sectionFor(name: string, component: RegisteredComponent, definition: ComponentDefinition | undefined): string {
  const { description, example } = definition ?? {}
  const notes = [
    description,
    component.display === 'inline' && 'It stands inside a line of text.',
    BODIES[component.body],
  ]
  const slots = [...component.slots].flatMap(([slotName, slot]) => [
    `- slot ${slotName}${slot.required ? ' (required)' : ''}`,
    ...propsOf(slot).map((line) => `  ${line}`),
  ])
  const parts = [
    `## x-${name}`,
    notes.filter(Boolean).join(' '),
    [...propsOf(component), ...slots].join('\n'),
    example && fenced(example),
  ]
  return parts.filter(Boolean).join('\n\n')
}

function fenced(example: string): string {
  const longest = Math.max(2, ...(example.match(/`+/g) ?? []).map(({ length }) => length))
  const fence = '`'.repeat(longest + 1)
  return `${fence}md\n${example.trim()}\n${fence}`
}

/** A line for each prop. Of a union's props, one is required only where every option needs it. */
function propsOf({ shapes, declared }: Signature): string[] {
  return [...declared].map((name) => {
    const schemas = shapes.flatMap((shape) => shape.declared.get(name) ?? [])
    const isRequired = schemas.length === shapes.length && schemas.every((schema) => !schema._zod.optin)
    const type = [...new Set(schemas.map((schema) => typeOf(schema, 0)))].join(' | ')
    const description = schemas.map(descriptionOf).find(Boolean)
    return `- ${name}${isRequired ? ' (required)' : ''}: ${type}${description ? `. ${description}` : ''}`
  })
}

function descriptionOf(schema: $ZodType & { description?: string }): string | undefined {
  const { def } = schema._zod
  return schema.description ?? ('innerType' in def ? descriptionOf(def.innerType as $ZodType) : undefined)
}

/** It reads the schema itself, since zod's own converter to JSON Schema would have to be loaded by every renderer. */
function typeOf(given: $ZodType, depth: number): string {
  if (depth > MAX_DEPTH) return '…'
  const inner = (schema: $ZodType): string => typeOf(schema, depth + 1)
  const { def, values } = inputSchema(given)._zod
  if (def.type === 'enum' || def.type === 'literal')
    return [...(values ?? [])].map((value) => (typeof value === 'string' ? `"${value}"` : String(value))).join(' | ')
  if (def.type === 'union') return def.options.map(inner).join(' | ')
  if (def.type === 'array') return `list of ${inner(def.element)}`
  if (def.type === 'tuple') return `[${def.items.map(inner).join(', ')}]`
  if (def.type === 'record') return `{ any name: ${inner(def.valueType)} }`
  if (def.type !== 'object') return 'format' in def ? String(def.format).replace('safeint', 'integer') : def.type
  const fields = Object.entries(def.shape).map(
    ([key, field]) => `${key}${field._zod.optin ? '?' : ''}: ${inner(field)}`,
  )
  return `{ ${fields.join(', ')} }`
}
