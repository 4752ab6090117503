// The ready-made components that the tools' own blocks become.

import { asAttribute } from '../spelling.ts'
import type { Usage } from '../usage.ts'

export interface TagPair {
  opener: string
  closer: string
}

/** The kinds of callout, each with the other names that tools have for it. */
const KINDS = {
  note: 'info secondary abstract summary tldr todo question help faq example quote cite seealso admonition',
  tip: 'hint success check done',
  important: '',
  warning: 'attention warn',
  caution: '',
  danger: 'error failure fail missing bug',
}
const KIND_OF = new Map(
  Object.entries(KINDS).flatMap(([kind, others]) => [kind, ...others.split(' ')].map((name) => [name, kind])),
)

export const isCalloutName = (name: string): boolean => KIND_OF.has(name.toLowerCase())
export const capitalized = (name: string): string => name.replace(/^./, (first) => first.toUpperCase())

/** A title that was Markdown, as the text of a prop. A link keeps its address. */
export function plainTitle(markdown: string): string {
  const outsideCode = (text: string): string =>
    text
      .replace(/\[([^\]]*)\]\(([^)]*)\)/g, '$1 ($2)')
      .replace(/(?<![\w\\])(\*\*?|__?)(?=\S)(.*?\S)\1(?!\w)/g, '$2')
      .replace(/<\/?(?:b|i|em|strong|code|kbd)>|\\(?=\W)/g, '')
  const parts = markdown.replace(/\[([^[\]]+)\]\[[\w.-]*\]/g, '$1').split(/`+([^`]*)`+/)
  return parts
    .map((part, index) => (index % 2 ? part : outsideCode(part)))
    .join('')
    .trim()
}

export function readyMade(
  usage: Usage,
  name: string,
  props: Record<string, string | boolean | undefined> = {},
): TagPair {
  usage.readyMade.add(name)
  const attributes = Object.entries(props).map(([key, value]) => {
    if (!value) return ''
    return value === true ? ` ${key}` : ` ${key}="${asAttribute(value)}"`
  })
  return { opener: `<x-${name}${attributes.join('')}>`, closer: `</x-${name}>` }
}

/** A callout for a tool's name of one. A name that is not ours stays in sight as the title. */
export function callout(usage: Usage, name: string, title: string | undefined): TagPair {
  const type = KIND_OF.get(name.toLowerCase()) ?? 'note'
  return readyMade(usage, 'callout', { type, title: title || (type !== name.toLowerCase() && capitalized(name)) })
}
