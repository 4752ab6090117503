// A fence in a stream is coloured again for each piece that arrives. Its finished lines are kept, with the state in
// which they left the grammar, so only new lines are read.

import type { GrammarState, Highlighter, ThemedTokenWithVariants } from 'shiki'

type Lines = ThemedTokenWithVariants[][]
type Options = Parameters<Highlighter['codeToTokensWithThemes']>[1]

/** The start of a block, up to a line's end. */
interface Start {
  text: string
  lines: Lines
  state: GrammarState | undefined
}

const NO_START: Start = { text: '', lines: [], state: undefined }

/** The last block of each highlighter. A highlighter has one language and one pair of themes. */
const lastBlocks = new WeakMap<Highlighter, Start>()

/** The tokens of a block, line by line. Those that it shares with the last block are the same arrays. */
export function tokensOf(code: string, shiki: Highlighter, options: Options): Lines {
  const read = (text: string, { state }: Start): Lines =>
    shiki.codeToTokensWithThemes(text, { ...options, grammarState: state })

  const last = lastBlocks.get(shiki)
  let start = last && code.startsWith(last.text) ? last : NO_START
  const finished = code.slice(0, code.lastIndexOf('\n') + 1)
  if (finished.length > start.text.length) {
    const lines = read(finished.slice(start.text.length, -1), start)
    const state = shiki.getLastGrammarState(lines as never)
    start = { text: finished, lines: [...start.lines, ...lines], state }
    lastBlocks.set(shiki, start)
  }
  return [...start.lines, ...read(code.slice(start.text.length), start)]
}
