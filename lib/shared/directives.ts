/**
 * What a directive does. A condition or a loop opens a block, which `@end…` closes. A branch goes on with one.
 * `test` gives the expression that decides it, for what stands in its parentheses.
 */
type Definition = { role: 'condition' | 'branch'; test(argument: string): string } | { role: 'loop' | 'include' }

/** The directives of the `logic` option that take parentheses, by name. */
export const DIRECTIVES: ReadonlyMap<string, Definition> = new Map<string, Definition>([
  ['if', { role: 'condition', test: (argument) => argument }],
  ['elseif', { role: 'branch', test: (argument) => argument }],
  ['unless', { role: 'condition', test: (argument) => `!(${argument})` }],
  ['isset', { role: 'condition', test: (argument) => `isset(${argument})` }],
  ['empty', { role: 'condition', test: (argument) => `empty(${argument})` }],
  ['foreach', { role: 'loop' }],
  ['forelse', { role: 'loop' }],
  ['include', { role: 'include' }],
])

/** The branches that take no parentheses. Without them, `@empty` is the second branch of a `@forelse`. */
const BARE_BRANCHES = ['else', 'empty']

const ENDS = [...DIRECTIVES]
  .filter(([, { role }]) => role === 'condition' || role === 'loop')
  .map(([name]) => `end${name}`)

/** For a regular expression: `if|elseif|…` */
export const NAMES_WITH_ARGUMENT = [...DIRECTIVES.keys()].join('|')

/** For a regular expression: `else|empty|endif|…` */
export const BARE_NAMES = [...BARE_BRANCHES, ...ENDS].join('|')
