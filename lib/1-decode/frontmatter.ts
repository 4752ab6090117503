import {
  type Document,
  isMap,
  isScalar,
  Lexer,
  Parser,
  parseDocument,
  type Scalar,
  type SchemaOptions,
  visit,
} from 'yaml'
import type { Range } from '../diagnostics/diagnostic.ts'
import { quote, sentence } from '../diagnostics/phrasing.ts'
import { limitExceeded, type Report, START, tooDeep } from '../diagnostics/report.ts'
import type { Limits } from '../safety/limits.ts'

/** The front matter of a document, which may have none. */
export interface Frontmatter {
  /** Missing where the YAML could not be read. */
  values: Record<string, unknown> | undefined
  /** The opening `---`. */
  opening: Range
  /** Each top-level entry, by its key. */
  entries: Map<string, Range>
  /** Where the Markdown starts. */
  end: number
}

export const NO_FRONTMATTER: Frontmatter = { values: {}, opening: START, entries: new Map(), end: 0 }

export function readFrontmatter(text: string, limits: Limits, report: Report, types?: SchemaOptions): Frontmatter {
  const first = text.search(/[^ \t\n]/)
  const fence = matchAt(/(?<=^|\n)---[ \t]*\n(?![ \t]*(?:\n|$))/y, text, Math.max(0, first))
  if (!fence) return NO_FRONTMATTER
  const opening = { start: first, end: first + 3 }
  const start = first + fence[0].length
  const unread = { values: undefined, opening, entries: new Map<string, Range>() }
  const closing = matchAt(/\n(?:---|\.\.\.)[ \t]*(?=\n|$)/g, text, start - 1)
  if (!closing) {
    if (!matchAt(/[\w-]+:\s/y, text, start)) return NO_FRONTMATTER
    report.error('invalid-frontmatter', 'The front matter is never closed. End it with a line of "---".', opening)
    return { ...unread, end: 0 }
  }
  const end = closing.index + closing[0].length
  const yaml = text.slice(start, closing.index + 1)
  checkSize(yaml, limits, opening)

  const document = parseDocument(yaml, { ...types, prettyErrors: false, logLevel: 'error', uniqueKeys: false })
  // Later errors mostly follow from the first.
  const [error] = document.errors
  if (error) {
    const [from, to] = error.pos.map((offset) => start + Math.min(offset, yaml.length - 1)) as [number, number]
    const hint = error.code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Put a value that holds ": " in quotes.' : ''
    report.error('invalid-frontmatter', `The front matter is not valid YAML: ${sentence(error.message)}${hint}`, {
      start: from,
      end: to,
    })
    return { ...unread, end }
  }
  const repeated = repeatedKey(document)
  if (repeated) {
    const [from = 0, to = 0] = repeated.range ?? []
    report.error(
      'invalid-frontmatter',
      `The front matter already has ${quote(repeated.value)}. Remove one of the two.`,
      { start: start + from, end: start + to },
    )
    return { ...unread, end }
  }
  const values = toValues(document, limits, opening, report)
  return { values, opening, entries: entriesOf(document, start), end }
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** The YAML parser keeps a stack and the step after it recurses, so depth is measured between the two. */
function checkSize(yaml: string, { maxFrontmatterLength, maxDepth }: Limits, opening: Range): void {
  if (yaml.length > maxFrontmatterLength) {
    const message = `The front matter is longer than ${maxFrontmatterLength} characters. Shorten it, or raise limits.maxFrontmatterLength.`
    throw limitExceeded(message, opening)
  }
  if ((yaml.match(/[[{:?-]/g)?.length ?? 0) < maxDepth) return
  const parser = new Parser()
  for (const lexeme of new Lexer().lex(yaml)) {
    Array.from(parser.next(lexeme))
    // The document and a scalar are on the stack beside the collections.
    if (parser.stack.length > maxDepth + 2) throw tooDeep('The front matter is nested', maxDepth, opening)
  }
}

/** The parser's own check compares each key with all before it. */
function repeatedKey(document: Document): Scalar | undefined {
  let repeated: Scalar | undefined
  visit(document, {
    Map(_key, { items }) {
      const seen = new Set<string>()
      repeated ??= items
        .map(({ key }) => key)
        .filter(isScalar)
        .find(({ value }) => seen.size === seen.add(String(value)).size)
    },
  })
  return repeated
}

function toValues(document: Document, { maxAliases }: Limits, opening: Range, report: Report): Frontmatter['values'] {
  let values: unknown
  try {
    values = document.toJS({ maxAliasCount: maxAliases }) ?? {}
  } catch (error) {
    const { message } = error as Error
    if (message.includes('Excessive alias count')) {
      throw limitExceeded(
        `The front matter expands aliases more than ${maxAliases} times. Use fewer, or raise limits.maxAliases.`,
        opening,
      )
    }
    report.error(
      'invalid-frontmatter',
      `The front matter is not valid YAML: ${sentence(message)} Put a value that starts with "*" in quotes.`,
      opening,
    )
    return undefined
  }
  if (typeof values === 'object' && !Array.isArray(values)) return values as Record<string, unknown>
  const message = `Front matter holds "key: value" lines, not ${quote(values)}. For a horizontal rule, put a blank line after "---".`
  report.error('invalid-frontmatter', message, opening)
  return undefined
}

function entriesOf({ contents }: Document.Parsed, start: number): Map<string, Range> {
  const pairs = isMap(contents) ? contents.items : []
  return new Map(
    pairs.map(({ key, value }) => [String(key), { start: start + key.range[0], end: start + (value ?? key).range[1] }]),
  )
}
