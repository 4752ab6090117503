import type { $ZodType } from 'zod/v4/core'
import { didYouMean } from '../diagnostics/phrasing.ts'
import { outputFields } from '../schemas/shape.ts'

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

export const OTHERS = Symbol('the variables that are not listed')
export const IS_DRY = Symbol('whether no function may be called')

/** The variables. An inner scope has the outer one as its prototype, and the outermost has none. */
export type Scope = Record<string, unknown> & { [OTHERS]?: Unknown; [IS_DRY]?: boolean }

export function innerScope(outer: Scope | null, variables: object): Scope {
  return Object.assign(Object.create(outer), variables)
}

const VARIABLE = /\$([\p{L}_][\p{L}\p{M}\p{N}_]*)/uy
const STEP = /(?:\.|->)([\p{L}\p{M}\p{N}_]+)|\[ *(?:(\d+)|'([^'\n]*)'|"([^"\n]*)") *\]/uy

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

export type LookupResult = { value: unknown } | { missing: string }

export function lookUpVariable(path: Path, scope: Scope, mayBeMissing: boolean): LookupResult {
  const [name = ''] = path.keys
  if (name in scope) return lookUp(path, scope[name], mayBeMissing, 1)
  if (scope[OTHERS] || mayBeMissing) return lookUp(path, scope[OTHERS], mayBeMissing)
  const names = []
  for (const known in scope) names.push(known)
  return missing(path, name, names)
}

/** Follows own properties alone, so that content reaches no prototype. */
export function lookUp(path: Path, from: unknown, mayBeMissing: boolean, skipped = 0): LookupResult {
  let value = from
  for (const key of path.keys.slice(skipped)) {
    if (value instanceof Unknown) {
      const fields = value.schema && outputFields(value.schema)
      if (fields && !fields.has(key) && !mayBeMissing) return missing(path, key, fields.keys())
      value = new Unknown(fields?.get(key))
      continue
    }
    const holder = typeof value === 'object' && value !== null ? value : {}
    if (!Object.hasOwn(holder, key))
      return mayBeMissing ? { value: undefined } : missing(path, key, Array.isArray(holder) ? [] : Object.keys(holder))
    value = (holder as Scope)[key]
  }
  return { value }
}

function missing({ written }: Path, key: string, known: Iterable<string>): LookupResult {
  return { missing: `${written} is not in the data.${didYouMean(key, known, (name) => `"${name}"`)}` }
}
