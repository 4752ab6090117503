/** The markers of the quotes and list items that a line stands in. */
const PREFIX = String.raw`^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,200}`
/** What a reader does not see. A property test holds the count to the words on the page. */
const UNSEEN = {
  comment: String.raw`\{\{--[\s\S]{0,20000}?--\}\}`,
  htmlComment: String.raw`<!--[\s\S]{0,20000}?-->`,
  tag: String.raw`<\/?[a-z][^<>]*>`,
  address: String.raw`\]\([^()\n]*\)`, // ](/a "b")
  alert: String.raw`\[![a-z]+\]`, // [!NOTE]
  fenceInfo: String.raw`(?:\x60{3}|~~~)[^\n\x60]*$`, // ```js title="a"
  definition: String.raw`\[[^[\]^\n]+\]:(?<=${PREFIX}\[[^[]+).*`, // [a]: /b
  listNumber: String.raw`\b\d{1,9}[.)] (?<=${PREFIX})`, // 1.
}
const HIDDEN_TEXT = new RegExp(Object.values(UNSEEN).join('|'), 'gim')
/** Chinese and Japanese have no spaces, so two of their characters count as a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{N}][\p{L}\p{M}\p{N}'’-]*/gu
const ASCII_WORD = /[A-Za-z\d][A-Za-z\d'-]*/g
/** A run in a script whose words only a dictionary can part. It is bounded, since the segmenter slows on a long one. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,1000}/gu

let segmenter: Intl.Segmenter | undefined

/** The number of words, as an estimate from the source for a reading time. Code counts. */
export function countWords(body: string): number {
  const visible = body.replace(HIDDEN_TEXT, ' ')
  const isAscii = !/[^\0-\x7f]/.test(visible)
  const text = isAscii ? visible : visible.replace(UNSPACED, withSpaces)
  const pattern = isAscii ? ASCII_WORD : WORD
  let words = 0
  for (pattern.lastIndex = 0; pattern.test(text); ) words++
  return words
}

function withSpaces(run: string): string {
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' })
  return ` ${Array.from(segmenter.segment(run), ({ segment }) => segment).join(' ')} `
}
