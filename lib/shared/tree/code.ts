import type { Code, InlineCode } from 'mdast'

export type CodeNode = Code | InlineCode

/** The text that CommonMark puts in the `code` element. */
export function codeText({ type, value }: CodeNode): string {
  if (type === 'inlineCode') return value.replaceAll('\n', ' ')
  return value && `${value}\n`
}

/** `js`, `+parse` or `title="a b"` */
const INFO_WORD = /(?:(?<=^|[\s=])(?:"[^"]*"|'[^']*')|\S)+/g

/** The words of a fence's info. A value in quotes is part of one word, whatever it holds. */
export function infoWords({ lang, meta }: Pick<Code, 'lang' | 'meta'>): string[] {
  return `${lang ?? ''} ${meta ?? ''}`.match(INFO_WORD) ?? []
}

/** The value of the first word that is `name=value`, without its quotes. */
export function infoValue(words: string[], name: string): string | undefined {
  const value = words.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1)
  return value && (/^(["'])(.*?)\1/.exec(value)?.[2] ?? value)
}
