import { infoValue, infoWords } from '../../shared/tree/code.ts'

/** What may be said of a line, in the words of Shiki's transformers. */
export type Note = 'highlighted' | 'add' | 'remove' | 'focused'

/** What a fence's info asks of the highlighter. */
export interface FenceInfo {
  language: string
  title: string | undefined
  /** The number of the first line, where lines are numbered. */
  firstLine: number | undefined
  notesOn: (line: number) => Note[]
}

/** `title="a.js"` or `filename=a.js` */
const TITLE = /^(?:title|filename)=/
/** `caption="Lines {2}"`, whose value is text and marks nothing. */
const QUOTED_VALUE = /=(?:"[^"]*"|'[^']*')/g
/** `showLineNumbers`, `showLineNumbers{3}` or `showLineNumbers=3`, or `:line-numbers` or `:line-numbers=3` */
const NUMBERS = /(?:^|\s)showLineNumbers(?:\{(\d{1,9})\}|=(\d{1,9}))?(?=\s|$)|:line-numbers(?:=(\d{1,9}))?(?=[\s{]|$)/
const NO_NUMBERS = /:no-line-numbers(?=[\s{]|$)/
/** `js`, `js:a.js`, or the `rust` of `rust,ignore` */
const LANGUAGE = /^([^\s{:,]*)(?::([^\s{]+))?/
/** `{2,4-6}`, or `del={1}` */
const LINES = /(?:\b(\w{1,30})=)?\{([\d\s,-]+)\}/g
const MOST_RANGES = 100

const NOTES = new Map<string | undefined, Note>([
  [undefined, 'highlighted'],
  ...['mark', 'highlight', 'hl', 'hl_lines', 'line', 'lines'].map((name): [string, Note] => [name, 'highlighted']),
  ['ins', 'add'],
  ['del', 'remove'],
  ['focus', 'focused'],
])

/** Reads `js title="a.js" {2,4-6} showLineNumbers`. The language may be left out, or run into what follows. */
export function readInfo(written: string | undefined, meta: string | undefined): FenceInfo {
  const words = infoWords({ lang: written, meta })
  const info = words.map((word) => (TITLE.test(word) ? '' : word.replace(QUOTED_VALUE, '='))).join(' ')
  const numbers = NUMBERS.exec(info)
  const rest = `${written ? '' : ' '}${info}`.replace(NUMBERS, ' ').replace(NO_NUMBERS, ' ')
  const [, language = '', name] = LANGUAGE.exec(rest.replace(LINES, ' ')) ?? []
  const ranges = rangesIn(rest)
  return {
    language,
    title: infoValue(words, 'title') ?? infoValue(words, 'filename') ?? name,
    firstLine: numbers ? Number(numbers[1] ?? numbers[2] ?? numbers[3] ?? 1) : undefined,
    notesOn: (line) => ranges.filter(({ first, last }) => first <= line && line <= last).map(({ note }) => note),
  }
}

function rangesIn(info: string): { note: Note; first: number; last: number }[] {
  const ranges = [...info.matchAll(LINES)].flatMap(([, name, list = '']) => {
    const note = NOTES.get(name)
    if (!note) return []
    return list.split(',', MOST_RANGES).map((range) => {
      const [first = 0, last = first] = range.split('-').map(Number)
      return { note, first, last }
    })
  })
  return ranges.slice(0, MOST_RANGES)
}
