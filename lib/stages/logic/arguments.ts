// What the parentheses of each directive mean, as expressions that bound values could hold too.

import { isCollection } from '../../shared/data/expression/php.ts'
import { DIRECTIVES } from '../../shared/directives.ts'
import type { Directive } from './directives.ts'

const VARIABLE = String.raw`\$([\p{L}_][\p{L}\p{M}\p{N}_]*)`
/** `$stops as $stop`, or `$fares as $rider => $price` */
const LOOP = new RegExp(String.raw`^(.*\S)\s+as\s+(?:${VARIABLE}\s*=>\s*)?${VARIABLE}$`, 'isu')

/** The expression that decides a branch. `@else` has none. */
export function testOf({ name, argument }: Directive): string | undefined {
  const definition = DIRECTIVES.get(name)
  return argument !== undefined && definition && 'test' in definition ? definition.test(argument) : undefined
}

export interface Loop {
  /** The expression to loop over. */
  items: string
  /** The names of the loop's variables. */
  key: string | undefined
  item: string
}

/** The parts of a loop's parentheses. Returns undefined if they are not those of a loop. */
export function loopOf({ argument = '' }: Directive): Loop | undefined {
  const [, items, key, item] = LOOP.exec(argument.replace(/\s{2,}(?=as\s)/i, ' ')) ?? []
  return items && item ? { items, key, item } : undefined
}

/** The partial's name and variables, from the list of an include's values. Returns undefined if they are not those. */
export function includeOf(values: unknown): { name: string; variables: object } | undefined {
  if (!Array.isArray(values) || values.length > 2) return undefined
  const [name, variables = []] = values
  const isList = Array.isArray(variables) && variables.length > 0
  return typeof name === 'string' && isCollection(variables) && !isList ? { name, variables } : undefined
}

/** The expression for an include's name alone, where that is a plain string. */
export function writtenName({ argument = '' }: Directive): string | undefined {
  return /^("[^"\\]*"|'[^'\\]*')\s*(?:,|$)/.exec(argument)?.[1]
}

/** Blade's `$loop`. */
export function loopVariable(index: number, count: number, parent: unknown): object {
  const depth = Number(Object(parent).depth ?? 0) + 1
  const iteration = index + 1
  const remaining = count - iteration
  const odd = iteration % 2 === 1
  return {
    index,
    iteration,
    remaining,
    count,
    first: !index,
    last: !remaining,
    even: !odd,
    odd,
    depth,
    parent: parent ?? null,
  }
}
