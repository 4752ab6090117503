// What the parentheses of each directive mean, as expressions that bound values could hold too.

import type { Directive } from './directives.ts'

const VARIABLE = String.raw`\$([\p{L}_][\p{L}\p{M}\p{N}_]*)`
const LOOP = new RegExp(String.raw`^(.*\S)\s+as\s+(?:${VARIABLE}\s*=>\s*)?${VARIABLE}$`, 'isu')

/** The expression that decides a branch. `@else` has none. */
export function testOf({ name, argument }: Directive): string | undefined {
  if (argument === undefined) return undefined
  return name === 'isset' || name === 'empty' ? `${name}(${argument})` : name === 'unless' ? `!(${argument})` : argument
}

export function loopOf({
  argument = '',
}: Directive): { items: string; key: string | undefined; item: string } | undefined {
  const [, items, key, item] = LOOP.exec(argument.replace(/\s{2,}(?=as\s)/i, ' ')) ?? []
  return items && item ? { items, key, item } : undefined
}

/** The expression for an include's name alone, where that is a plain string. */
export function writtenName({ argument = '' }: Directive): string | undefined {
  return /^("[^"\\]*"|'[^'\\]*')\s*(?:,|$)/.exec(argument)?.[1]
}

/** Blade's `$loop`. */
export function loopVariable(index: number, count: number, parent: unknown): object {
  const depth = Number(Object(parent).depth ?? 0) + 1
  const [iteration, remaining] = [index + 1, count - index - 1]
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
