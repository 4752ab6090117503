// Where Sätteri may read a text otherwise than micromark does with our syntax. A test runs each rule's example.

/** A sign in a text, with what must stand around it. Both are matched in any letter case. */
export interface Difference {
  /** The characters, of which any one is the sign. */
  signs: string
  /** Matched right after the sign. A look behind in it sees the sign too. */
  context?: RegExp
  /** An input that has this difference, and that the two parsers do read in different ways. */
  example: string
}

/** What is looked for in the source, outside code. */
export const IN_SOURCE = {
  tag: { signs: '<', context: /\/?x-/, example: '<x-note />' },
  // A lone word, as in `{{name}}`, is text to both.
  echoOrComment: { signs: '{', context: /\{(?!(?!true|false|null)[a-z]+\}\})/, example: '{{ $a }}' },
  escapedEcho: { signs: '@', context: /\{/, example: '@{{a}}' },
  verbatimOrTemplate: { signs: '@', context: /(?:end)?verbatim|blade/, example: '@verbatim a @endverbatim' },
  email: { signs: '@', context: /(?<=[\w.+-]@)/, example: '/--@b.c[é' },
  footnote: { signs: '[', context: /\^/, example: '[^a]:[^a]:' },
  tab: { signs: '\t', example: '>> \t<b>' },
  htmlOverBlankLines: { signs: '<', context: /[!?]|script|style|textarea|pre/, example: '- <pre>\n- a' },
  // Any character above U+1000 may be Chinese, Japanese or Korean, beside which emphasis has other rules here.
  emphasisAfterCjk: { signs: '*_~', context: /(?<=[\u1001-\uffff][^\w\s]?[*_~])/, example: 'a**b、**c' },
  emphasisBeforeCjk: { signs: '*_~', context: /[\u1001-\uffff]/, example: 'a**「b**' },
} satisfies Record<string, Difference>

/** Beside those, where a plugin reads formulas. */
export const FORMULA: Difference = { signs: '$', example: '$a$' }

/** What is looked for in the text of Sätteri's nodes. It is left of markup that failed there, or of an address. */
export const IN_TEXT = {
  codeOrEmphasis: { signs: '`*~', example: 'あ**(a)**' },
  underscoreBeforeWord: { signs: '_', context: /(?<![a-z\d]_)/, example: 'a*_a*' },
  underscoreAfterWord: { signs: '_', context: /(?![a-z\d])/, example: 'a**_**é' },
  // `a < b`, `<=` and `<3` are text to both.
  html: { signs: '<', context: /(?![ =\d'])/, example: '<x-forms.input />' },
  linkOrDefinition: { signs: ']', context: /[(:]/, example: '> [a]:\n=\nb' },
  webAddress: { signs: ':', context: /\/\//, example: 'http://.a' },
  wwwAddress: { signs: '.', context: /(?<=www\.)/, example: '!www.a! ]' },
  email: { signs: '@', context: /(?<=[\w.+-]@)/, example: 'é.\\@b.c' },
} satisfies Record<string, Difference>

/** One pattern that finds any of them. It starts with one class of characters, which is several times faster. */
export function patternFor(differences: Difference[]): RegExp {
  const anyOf = (signs: string): string => `[${signs.replace(/[[\]]/g, '\\$&')}]`
  const anySign = anyOf(differences.map(({ signs }) => signs).join(''))
  const each = differences.map(({ signs, context }) => `(?<=${anyOf(signs)})(?:${context?.source ?? ''})`)
  return new RegExp(`${anySign}(?:${each.join('|')})`, 'i')
}
