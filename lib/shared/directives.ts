/** What a directive does. A condition or a loop opens a block, which `@end…` closes. A branch goes on with one. */
export type DirectiveRole = 'condition' | 'loop' | 'branch' | 'include'

/** The directives of the `logic` option that take parentheses, by name. */
export const DIRECTIVE_ROLES: ReadonlyMap<string, DirectiveRole> = new Map([
  ['if', 'condition'],
  ['elseif', 'branch'],
  ['unless', 'condition'],
  ['isset', 'condition'],
  ['empty', 'condition'],
  ['foreach', 'loop'],
  ['forelse', 'loop'],
  ['include', 'include'],
])

/** The branches that take no parentheses. Without them, `@empty` is the second branch of a `@forelse`. */
const BARE_BRANCHES = ['else', 'empty']

const ENDS = [...DIRECTIVE_ROLES]
  .filter(([, role]) => role === 'condition' || role === 'loop')
  .map(([name]) => `end${name}`)

/** For a regular expression: `if|elseif|…` */
export const NAMES_WITH_ARGUMENT = [...DIRECTIVE_ROLES.keys()].join('|')

/** For a regular expression: `else|empty|endif|…` */
export const BARE_NAMES = [...BARE_BRANCHES, ...ENDS].join('|')
