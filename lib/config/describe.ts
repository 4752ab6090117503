import { type JSONSchema, toJSONSchema } from 'zod/v4/core'
import type { BodyKind, ComponentDefinition, PropsSchema } from './define-component.ts'

/** A component as `mdwc components` and the gallery show it. */
export interface Description {
  tag: string
  description: string | undefined
  example: string | undefined
  display: 'block' | 'inline'
  children: BodyKind
  props: JSONSchema.BaseSchema
  slots: Record<string, { required: boolean; props: JSONSchema.BaseSchema }>
}

export interface PropDescription {
  name: string
  type: string
  required: boolean
  /** As JSON. */
  default: string | undefined
  description: string | undefined
}

export function describeComponents(components: Record<string, ComponentDefinition>): Description[] {
  return Object.entries(components)
    .toSorted(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([name, { description, example, display = 'block', children = 'markdown', props, slots = {} }]) => ({
      tag: `x-${name}`,
      description,
      example,
      display,
      children,
      props: jsonSchema(props),
      slots: Object.fromEntries(
        Object.entries(slots).map(([slot, { required = false, props }]) => [
          slot,
          { required, props: jsonSchema(props) },
        ]),
      ),
    }))
}

/** What an author may write, rather than what the component gets. */
function jsonSchema(schema: PropsSchema | undefined): JSONSchema.BaseSchema {
  // zod would drop an undeclared attribute; here it is an error.
  return {
    type: 'object',
    properties: {},
    additionalProperties: false,
    ...(schema && toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })),
  }
}

export function describeProps({ properties = {}, required = [] }: JSONSchema.BaseSchema): PropDescription[] {
  return Object.entries(properties).map(([name, given]) => {
    const schema = typeof given === 'object' ? given : {}
    const fallback = schema.default === undefined ? undefined : JSON.stringify(schema.default)
    return {
      name,
      type: typeOf(schema),
      required: required.includes(name),
      default: fallback,
      description: schema.description,
    }
  })
}

function typeOf(schema: JSONSchema.BaseSchema): string {
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const])
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join(' | ')
  const options = schema.anyOf ?? schema.oneOf
  if (options) return options.map(typeOf).join(' | ')
  if (schema.format === 'uri') return 'url'
  const { items } = schema
  if (typeof items === 'object' && !Array.isArray(items)) return `${typeOf(items).replace(/.* \| .*/, '($&)')}[]`
  return [schema.type ?? 'any'].flat().join(' | ')
}
