import type { ElementType } from 'react'
import type { $ZodType } from 'zod/v4/core'
import { declaredNames, type Shape, shapesOf } from '../schemas/shape.ts'
import type { Attribute, Tag } from '../tree/span.ts'
import type { BodyKind, ComponentDefinition, PropsSchema, SlotDefinition } from './define-component.ts'
import {
  aBoolean,
  aComponent,
  aString,
  aZodSchema,
  configError,
  objectOf,
  oneOf,
  type Rule,
  recordOf,
} from './validate.ts'

/** The attributes that a tag takes. */
export interface Signature {
  schema: PropsSchema | undefined
  /** The sets of attributes that go together: one, unless the schema is a union. */
  shapes: Shape[]
  declared: Set<string>
  /** Whether undeclared attributes are allowed. */
  isLoose: boolean
}

export interface RegisteredSlot extends Signature {
  required: boolean
}

/** A definition with its defaults filled in. */
export interface RegisteredComponent extends Signature {
  component: ElementType
  fallback: ElementType | undefined
  addresses: [prop: string, kind: 'image' | 'link'][]
  display: 'block' | 'inline'
  body: BodyKind
  slots: Map<string, RegisteredSlot>
}

/** The components, by the lower-case name after `x-`. It is a map, so that `constructor` is a name like any other. */
export type Registry = ReadonlyMap<string, RegisteredComponent>

const RESERVED = new Set(['key', 'ref', 'children', 'dangerouslysetinnerhtml', '__proto__'])

/** Whether React or JavaScript gives the prop a meaning of its own, so that content may not set it. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name.toLowerCase())
}

/** `line-color` and `line_color` are `lineColor`. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^-_])[-_]+([^-_])/gu, (_, letter: string) => letter.toUpperCase())
}

/** The prop that an attribute sets. */
export function propName({ name }: Pick<Attribute, 'name'>, { declared }: Pick<Signature, 'declared'>): string {
  // As in Blade, two colons give a name that starts with one.
  if (name.startsWith('::')) return name.slice(1)
  const written = name.replace(/^:\$?/, '')
  if (declared.has(written)) return written
  if (written === 'class') return 'className'
  const camel = camelCase(written)
  return /^(?:data|aria)-/.test(written) && !declared.has(camel) ? written : camel
}

/** The attributes that fill a slot: those with a slot's name and no prop's. */
export function slotsGiven({ attributes }: Tag, registered: RegisteredComponent): Attribute[] {
  const isSlot = (name: string): boolean => registered.slots.has(name) && !registered.declared.has(name)
  return attributes.filter((attribute) => isSlot(propName(attribute, registered)))
}

const aSchema: Rule = (value, key) => {
  aZodSchema(value, key)
  const schema = value as $ZodType
  if (!shapesOf(schema))
    throw configError(
      key,
      `must be a zod 4 object, or a union or an intersection of objects, not a zod ${schema._zod.def.type}.`,
    )
}

const definitionRule = objectOf<ComponentDefinition>({
  component: aComponent,
  fallback: aComponent,
  addresses: recordOf(oneOf('image', 'link')),
  props: aSchema,
  display: oneOf('block', 'inline'),
  children: oneOf('markdown', 'raw', 'none'),
  slots: recordOf(objectOf<SlotDefinition>({ required: aBoolean, props: aSchema })),
  description: aString,
  example: aString,
})

export const aDefinition: Rule = (value, key) => {
  if (typeof value === 'function')
    throw configError(key, 'is a bare component. Wrap it: defineComponent({ component }).')
  definitionRule(value, key)
  aComponent((value as ComponentDefinition).component, `${key}.component`)
}

/** Checks the components' names, and fills in their defaults. */
export function createRegistry(components: Record<string, ComponentDefinition>): Registry {
  const registry = new Map<string, RegisteredComponent>()
  for (const [written, definition] of Object.entries(components)) {
    const key = `components.${written}`
    const name = written.toLowerCase()
    if (!/^[\p{L}\p{M}\p{N}_.:-]+$/u.test(name))
      throw configError(key, 'needs a name of letters, digits and _ - . : alone.')
    if (name.startsWith('x-')) throw configError(key, `is keyed by the name after "x-": write "${written.slice(2)}".`)
    if (/^slot(:|$)/.test(name)) throw configError(key, 'has a name that is kept for slots.')
    if (registry.has(name)) throw configError(key, 'differs from another name in letter case alone, which tags ignore.')
    const { component, props, display = 'block', children: body = 'markdown', slots = {} } = definition
    const registered: RegisteredComponent = {
      ...signature(props),
      component: component as ElementType,
      fallback: definition.fallback as ElementType | undefined,
      addresses: Object.entries(definition.addresses ?? {}),
      display,
      body,
      slots: new Map(),
    }
    for (const [slot, { required = false, props }] of Object.entries(slots)) {
      if (isReserved(camelCase(slot)))
        throw configError(`${key}.slots.${slot}`, 'has a name that React keeps for itself.')
      registered.slots.set(camelCase(slot), { ...signature(props), required })
    }
    registry.set(name, registered)
  }
  return registry
}

function signature(schema: PropsSchema | undefined): Signature {
  const shapes = (schema && shapesOf(schema)) ?? []
  return {
    schema,
    shapes,
    declared: new Set(schema && declaredNames(schema)),
    isLoose: shapes.some(({ rest }) => rest),
  }
}
