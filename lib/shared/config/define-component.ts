import type { JSXElementConstructor, ReactNode } from 'react'
import type { $ZodType, output } from 'zod/v4/core'

/** A zod object, or a union or an intersection of objects. It may be refined or transformed. */
export type PropsSchema = $ZodType<object>

/** What a component's body is: Markdown, a string that nothing parses, or not allowed. */
export type BodyKind = 'markdown' | 'raw' | 'none'

/** A named part of a body. The component gets `header`, and `headerProps` where the slot has a schema. */
export interface SlotDefinition {
  /** @default false */
  required?: boolean
  /** The schema of the slot's attributes. Without one it takes none. */
  props?: PropsSchema
}

/** A component and the rules of its tag. Make one with `defineComponent`, which checks the types. */
export interface ComponentDefinition {
  /** Any React component: server, async or client. */
  component: JSXElementConstructor<never>
  /** The schema of the tag's attributes; the component gets its output. Without one the tag takes none. */
  props?: PropsSchema
  /**
   * Whether the component stands between paragraphs or inside them.
   * @default 'block'
   */
  display?: 'block' | 'inline'
  /** @default 'markdown' */
  children?: BodyKind
  /** Keyed by the slot's name in camelCase. */
  slots?: Record<string, SlotDefinition>
  /** The props that hold an address. A collection resolves them as it does a post's own images and links. */
  addresses?: Record<string, 'image' | 'link'>
  /** What `toHtml` renders in the component's place, with the same props. */
  fallback?: JSXElementConstructor<never>
  /** One line for `mdwc components` and galleries. */
  description?: string
  /** Markdown that shows the tag in use. */
  example?: string
}

type OutputOf<Schema> = Schema extends PropsSchema
  ? // An empty zod object claims `never` for every key, which would swallow `children`.
    output<Schema> extends Record<string, never>
    ? string extends keyof output<Schema>
      ? unknown
      : output<Schema>
    : output<Schema>
  : unknown

type SlotProps<Slots> = { [Name in keyof Slots]: ReactNode } & {
  [Name in keyof Slots & string as Slots[Name] extends { props: PropsSchema } ? `${Name}Props` : never]:
    | OutputOf<Slots[Name] extends { props: infer Schema } ? Schema : never>
    | (Slots[Name] extends { required: true } ? never : undefined)
}

type KeysOf<Union> = Union extends unknown ? keyof Union & string : never

type BodyProps<Body> = { children: Body extends 'raw' ? string : Body extends 'none' ? undefined : ReactNode }

/**
 * Pairs a React component with the rules of its tag.
 * A schema, body or slot that does not fit the component's props is a type error.
 */
export function defineComponent<
  Schema extends PropsSchema | undefined = undefined,
  const Slots extends Record<string, SlotDefinition> = Record<never, never>,
  Body extends BodyKind = 'markdown',
>(
  definition: Omit<ComponentDefinition, 'component' | 'fallback' | 'addresses' | 'props' | 'slots' | 'children'> & {
    fallback?: JSXElementConstructor<NoInfer<OutputOf<Schema> & SlotProps<Slots> & BodyProps<Body>>>
    addresses?: { [Name in NoInfer<KeysOf<OutputOf<Schema>>>]?: 'image' | 'link' }
    component: JSXElementConstructor<NoInfer<OutputOf<Schema> & SlotProps<Slots> & BodyProps<Body>>>
    props?: Schema
    slots?: Slots
    children?: Body
  },
): ComponentDefinition {
  return definition as ComponentDefinition
}
