import type { Code, InlineCode } from 'mdast'

export type CodeNode = Code | InlineCode

/** The text that CommonMark puts in the `code` element. */
export function codeText({ type, value }: CodeNode): string {
  if (type === 'inlineCode') return value.replaceAll('\n', ' ')
  return value && `${value}\n`
}
