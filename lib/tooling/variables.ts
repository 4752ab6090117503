import type { $ZodType } from 'zod/v4/core'
import type { Outline } from '../pipeline/outline.ts'
import type { Settings } from '../shared/config/settings.ts'
import { inputSchema, outputFields, shapesOf } from '../shared/schemas/shape.ts'
import { loopOf, loopVariable } from '../stages/logic/arguments.ts'

/** What is known of a variable with no render: its schema, its value in the front matter, or both. */
interface Variable {
  schema?: $ZodType
  value?: unknown
}

type Variables = Map<string, Variable>

/** The names that can follow `$` and a path such as `user.` at an offset. With no path, they are the variables. */
export function variableNamesAt(offset: number, path: string, outline: Outline, settings: Settings): string[] {
  const variables = variablesAt(offset, outline, settings)
  return [...(path ? fieldsOf(follow(path, variables)) : variables).keys()]
}

function variablesAt(offset: number, outline: Outline, { data, frontmatter }: Settings): Variables {
  const variables = fieldsOf({ schema: data })
  if (frontmatter) {
    const schema = frontmatter === true ? undefined : frontmatter
    variables.set('frontmatter', { schema, value: outline.frontmatter.values })
  }
  for (const { directive, end } of outline.branches) {
    const loop = directive.end <= offset && offset <= end && loopOf(directive)
    if (!loop) continue
    variables.set(loop.item, itemOf(follow(loop.items, variables)))
    variables.set('loop', { value: loopVariable(0, 1, null) })
    if (loop.key) variables.set(loop.key, {})
  }
  return variables
}

function follow(path: string, variables: Variables): Variable {
  const [name = '', ...keys] = path.match(/[\p{L}\p{N}_]+/gu) ?? []
  let variable = variables.get(name) ?? {}
  for (const key of keys) variable = /^\d+$/.test(key) ? itemOf(variable) : (fieldsOf(variable).get(key) ?? {})
  return variable
}

function fieldsOf({ schema, value }: Variable): Variables {
  const fields: Variables = new Map()
  const declared = schema && (outputFields(schema) ?? shapesOf(schema)?.flatMap((shape) => [...shape.declared]))
  for (const [key, field] of declared ?? []) fields.set(key, { schema: field })
  const isObject = typeof value === 'object' && value && !Array.isArray(value)
  for (const [key, field] of isObject ? Object.entries(value) : [])
    fields.set(key, { ...fields.get(key), value: field })
  return fields
}

function itemOf({ schema, value }: Variable): Variable {
  const def = schema && inputSchema(schema)._zod.def
  return { schema: def?.type === 'array' ? def.element : undefined, value: Array.isArray(value) ? value[0] : undefined }
}
