import type { $ZodType } from 'zod/v4/core'
import { suggesting, type Wording } from '../diagnostics/phrasing.ts'
import { outputFields } from '../schemas/shape.ts'
import { asKey } from './expression/php.ts'

/** A way into `data`, such as `$rain['days'][0]`. */
export interface Path {
  keys: string[]
  written: string
}

/** Stands for a value that only a real render has. Its schema, if it has one, still tells a wrong path. */
export class Unknown {
  readonly schema: $ZodType | undefined

  constructor(schema?: $ZodType) {
    this.schema = schema
  }
}

/** The variables that an expression can name. */
export interface Scope {
  /** Those of an inner scope have the outer ones as their prototype, and the outermost have none. */
  variables: Record<string, unknown>
  /** What any other name stands for, where only a real render knows all the variables. */
  otherVariables?: Unknown
  /** The scope around it. Each pass of a loop has a scope of its own, and so has each include. */
  outer?: Scope
}

export function createScope(variables: object, otherVariables?: Unknown): Scope {
  return { variables: Object.assign(Object.create(null), variables), otherVariables }
}

/** A scope with more variables, which hide those of the same name. */
export function innerScope(outer: Scope, variables: object): Scope {
  return { ...outer, outer, variables: Object.assign(Object.create(outer.variables), variables) }
}

/** `$name` */
const VARIABLE = /\$([\p{L}_][\p{L}\p{M}\p{N}_]*)/uy
/** `.name`, `->name`, `[0]`, `['name']` or `["name"]` */
const STEP = /(?:\.|->)([\p{L}\p{M}\p{N}_]+)|\[ *(?:(\d+)|'([^'\n]*)'|"([^"\n]*)") *\]/uy

/** Reads the path that starts at the offset `start`, if one does. */
export function readPath(text: string, start: number): Path | undefined {
  const keys: string[] = []
  let end = start
  for (let pattern = VARIABLE; ; pattern = STEP) {
    pattern.lastIndex = end
    const match = pattern.exec(text)
    if (!match) return keys.length ? { keys, written: text.slice(start, end) } : undefined
    keys.push(match[1] ?? match[2] ?? match[3] ?? match[4] ?? '')
    end = pattern.lastIndex
  }
}

export type LookupResult = { value: unknown } | { missing: Wording }

/** The value at a path. With `mayBeMissing`, a path that leads nowhere gives undefined, as it does in `isset()`. */
export function lookUpVariable(path: Path, { variables, otherVariables }: Scope, mayBeMissing: boolean): LookupResult {
  const [name = '', ...steps] = path.keys
  if (name in variables) return lookUp({ ...path, keys: steps }, variables[name], mayBeMissing)
  if (otherVariables || mayBeMissing) return lookUp(path, otherVariables, mayBeMissing)
  const names = []
  for (const known in variables) names.push(known)
  return missing(path, name, names)
}

/** Follows own properties and a `Map`'s keys alone, so that content reaches no prototype. */
export function lookUp(path: Path, from: unknown, mayBeMissing: boolean): LookupResult {
  let value = from
  for (const key of path.keys) {
    if (value instanceof Unknown) {
      const fields = value.schema && outputFields(value.schema)
      if (fields && !fields.has(key) && !mayBeMissing) return missing(path, key, fields.keys())
      value = new Unknown(fields?.get(key))
      continue
    }
    const holder = typeof value === 'object' && value !== null ? value : {}
    const child = childOf(holder, key)
    if (child) value = child.value
    else if (mayBeMissing) return { value: undefined }
    else return missing(path, key, namesIn(holder))
  }
  return { value }
}

function childOf(holder: object, key: string): { value: unknown } | undefined {
  if (holder instanceof Map) {
    // As in PHP, a key that spells a whole number is that number too.
    const found = [key, asKey(key)].find((candidate) => holder.has(candidate))
    if (found !== undefined) return { value: holder.get(found) }
  }
  return Object.hasOwn(holder, key) ? { value: Reflect.get(holder, key) } : undefined
}

function namesIn(holder: object): string[] {
  if (holder instanceof Map) return [...holder.keys()].filter((key) => typeof key === 'string')
  return Array.isArray(holder) ? [] : Object.keys(holder)
}

function missing({ written }: Path, key: string, known: Iterable<string>): LookupResult {
  return { missing: suggesting(`${written} is not in the data.`, key, known, (name) => `"${name}"`) }
}
