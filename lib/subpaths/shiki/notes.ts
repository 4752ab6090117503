// A note is a comment such as `// [!code ++]`. It marks its line, and is not shown.

import { transformerNotationDiff, transformerNotationFocus, transformerNotationHighlight } from '@shikijs/transformers'
import type { Element } from 'hast'
import type { BundledLanguage, BundledTheme, Highlighter } from 'shiki'
import { plainText } from '../../shared/tree/hast.ts'
import type { Note } from './info.ts'

export interface NotedLine {
  text: string
  notes: string[]
}

interface Options {
  lang: BundledLanguage | 'text' | 'ansi'
  theme: BundledTheme
}

/** The transformers take a quote for the start of a comment, as it is in Vim script, and would cut a note out of a string. */
const IN_STRING = /\[!code(?=[^\n"'`]{0,200}["'`][ ,;)\]]*$)/gm
const HIDDEN = '[\ufdd0code'
/** `# [!code ++]` or `<!-- [!code focus:2] -->` at a line's end. */
const LAST_NOTE =
  /(?:^|[ \t])(?:#|\/\/|--|;|%|<!--|\/\*) ?\[!code (\+\+|--|highlight|hl|focus)(?::(\d+))?\](?: ?(?:-->|\*\/))?[ \t]*$/
/** The scopes in which what looks like a note is content: a string of several lines, or a sample in Markdown. */
const QUOTING_SCOPE = /^(?:string\.(?:quoted|template|unquoted\.(?:heredoc|block))|markup\.(?:raw|fenced))/

const NOTES: Record<string, Note> = {
  '++': 'add',
  '--': 'remove',
  highlight: 'highlighted',
  hl: 'highlighted',
  focus: 'focused',
}

/** The lines of a block without their notes, each with what was noted of it. */
export function takeNotes(code: string, shiki: Highlighter, options: Options): NotedLine[] {
  // Shiki's transformers work on its own tree. They are asked for the notes of each line, and the code without them.
  const transformers = [transformerNotationDiff(), transformerNotationHighlight(), transformerNotationFocus()]
  const pre = shiki.codeToHast(code.replace(IN_STRING, HIDDEN), { ...options, transformers }).children[0] as Element
  const lines = (pre.children[0] as Element).children
    .filter((node) => node.type === 'element')
    .map((line) => ({
      text: plainText(line).replaceAll(HIDDEN, '[!code'),
      notes: String(line.properties.class).split(/[ ,]/).slice(1),
    }))
  return lines.some(({ text }) => LAST_NOTE.test(text)) ? takeRemainingNotes(lines, shiki, options) : lines
}

/** Takes the notes that the transformers miss, where the grammar sees no comment: a Dockerfile has none after code. */
function takeRemainingNotes(lines: NotedLine[], shiki: Highlighter, options: Options): NotedLine[] {
  const code = lines.map(({ text }) => text).join('\n')
  const tokens = shiki.codeToTokensBase(code, { ...options, includeExplanation: 'scopeName' })
  return lines.flatMap((line, index) => {
    const match = LAST_NOTE.exec(line.text)
    const scopes = tokens[index]?.at(-1)?.explanation?.at(-1)?.scopes ?? []
    if (!match || scopes.some(({ scopeName }) => QUOTING_SCOPE.test(scopeName))) return line
    const [, name = '', count = 1] = match
    const text = line.text.slice(0, match.index).trimEnd()
    // A note on a line of its own is about the lines that follow.
    const first = text ? index : index + 1
    for (const noted of lines.slice(first, first + Number(count))) noted.notes.push(NOTES[name] ?? name)
    return text ? { ...line, text } : []
  })
}
