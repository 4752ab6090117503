/** Headings, then a paragraph in which no line starts a block. */
const FIRST_PARAGRAPH = /^(?:[ \t]*\n|#{1,6} [^\n<{@]*\n)*(\p{L}.*(?:\n\p{L}.*)*)(?=\n[ \t]*\n|\n?$)/u
const WORDS = String.raw`[a-z\d](?:[a-z\d ,'-]*[a-z\d])?`
/** Emphasis, code or a link around plain words, with a space before it and no letter after it. */
const SIMPLE_MARKUP = new RegExp(
  String.raw`(?<= )(?:(\*\*?|__?|\x60)(${WORDS})\1|\[(${WORDS})\]\([\w/.:#-]+\))(?![^\s.,;:!?])`,
  'gi',
)
/** A character that may start markup, or a plugin's. */
const MARKUP = /[*_~[\]<`&\\@{|$\u2028\u2029]/

/** The text of the first paragraph, where that is so simple that it needs no parser. Most are. */
export function simpleStart(body: string): string | undefined {
  const text = FIRST_PARAGRAPH.exec(body)?.[1]?.replace(SIMPLE_MARKUP, '$2$3')
  return text && !MARKUP.test(text) ? text : undefined
}
