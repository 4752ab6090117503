import { type $ZodType, type JSONSchema, toJSONSchema } from 'zod/v4/core'
import type { BodyKind, ComponentDefinition } from './define-component.ts'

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
  /** The values that it lists, as they are written in an attribute. */
  choices: string[]
  required: boolean
  /** As JSON. */
  default: string | undefined
  description: string | undefined
}

/** The components of a config, sorted by name. */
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
export function jsonSchema(schema: $ZodType | undefined): JSONSchema.BaseSchema {
  const converted = schema ? toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) : {}
  const root = resolved(converted, converted)
  // zod would drop an undeclared attribute; here it is an error.
  const closed = root.anyOf || root.oneOf || root.allOf ? {} : { properties: {}, additionalProperties: false }
  return { type: 'object', ...closed, ...root }
}

type Schema = JSONSchema.BaseSchema

/** A schema with its `$ref` followed. One with an id, or one that holds itself, stands under `$defs`. */
function resolved(schema: Schema, root: Schema): Schema {
  const { $ref, ...rest } = schema
  const target = $ref === '#' ? root : $ref && root.$defs?.[$ref.slice('#/$defs/'.length).replaceAll('~1', '/')]
  if (target) return { ...(target.$ref === $ref ? {} : resolved(target, root)), ...rest }
  const [only, other] = schema.allOf ?? []
  return only && !other ? { ...resolved(only, root), ...schema, allOf: undefined } : schema
}

/** The props of every option of a union. One is required only where all of them need it. */
export function describeProps(schema: Schema, root = schema): PropDescription[] {
  const { properties = {}, required = [], allOf = [], anyOf, oneOf } = resolved(schema, root)
  const options = (anyOf ?? oneOf ?? []).map((option) => describeProps(option, root))
  const all = options.flat()
  const firsts = all.filter((prop) => prop === all.find(({ name }) => name === prop.name))
  const merged = firsts.map((first) => {
    const alike = all.filter(({ name }) => name === first.name)
    return {
      ...first,
      type: [...new Set(alike.map(({ type }) => type))].join(' | '),
      choices: [...new Set(alike.flatMap(({ choices }) => choices))],
      required: alike.length === options.length && alike.every((prop) => prop.required),
    }
  })
  const own = Object.entries(properties).map(([name, given]) => {
    const prop = typeof given === 'object' ? resolved(given, root) : {}
    return {
      name,
      type: typeOf(prop, root, 0),
      choices: choicesOf(prop, root, 0),
      required: required.includes(name),
      default: prop.default === undefined ? undefined : JSON.stringify(prop.default),
      description: prop.description,
    }
  })
  return [...own, ...allOf.flatMap((part) => describeProps(part, root)), ...merged]
}

/** A type that holds itself is spelled out no further than this. */
const MAX_DEPTH = 3

/** The values of an enum or a literal. */
function listedValues(schema: Schema): unknown[] | undefined {
  return schema.enum ?? (schema.const === undefined ? undefined : [schema.const])
}

function choicesOf(given: Schema, root: Schema, depth: number): string[] {
  const schema = resolved(given, root)
  const options = depth < MAX_DEPTH ? (schema.anyOf ?? schema.oneOf ?? []) : []
  const own = listedValues(schema) ?? (schema.type === 'boolean' ? [true, false] : [])
  return [...own.map(String), ...options.flatMap((option) => choicesOf(option, root, depth + 1))]
}

function typeOf(given: Schema, root: Schema, depth: number): string {
  if (depth > MAX_DEPTH) return '…'
  const schema = resolved(given, root)
  const choices = listedValues(schema)
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join(' | ')
  const options = schema.anyOf ?? schema.oneOf
  if (options) return options.map((option) => typeOf(option, root, depth + 1)).join(' | ')
  if (schema.format === 'uri') return 'url'
  const { items } = schema
  if (typeof items === 'object' && !Array.isArray(items))
    return `${typeOf(items, root, depth + 1).replace(/.* \| .*/, '($&)')}[]`
  return [schema.type ?? 'any'].flat().join(' | ')
}
