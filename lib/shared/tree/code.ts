import type { Code, InlineCode } from 'mdast'

export type CodeNode = Code | InlineCode

/** The text that CommonMark puts in the `code` element. */
export function codeText({ type, value }: CodeNode): string {
  if (type === 'inlineCode') return value.replaceAll('\n', ' ')
  return value && `${value}\n`
}

/** What a terminal is told: to colour or link a text, to move the cursor, or to pick a font. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is taken out
export const TERMINAL_CODE = /\x1b(?:\[[0-?]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z])/g

/** A piece's text as a reader gets it, which for an `ansi` fence is without the terminal's codes. */
export function shownCodeText(piece: CodeNode): string {
  const isTerminalOutput = piece.type === 'code' && piece.lang?.toLowerCase() === 'ansi'
  return isTerminalOutput ? codeText(piece).replace(TERMINAL_CODE, '') : codeText(piece)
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
