/** What a reader does not see: comments, tags, addresses, directives, a fence's info and definitions. */
const HIDDEN_TEXT =
  /\{\{--[\s\S]{0,20000}?--\}\}|<!--[\s\S]{0,20000}?-->|<\/?[a-z][^<>]*>|\]\([^()\n]*\)|^[ \t]*(?:```|~~~|\[[^\]^\n]+\]:).*|^[ \t]*\d+[.)] /gim
/** Chinese and Japanese have no spaces, so two of their characters count as a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{N}][\p{L}\p{M}\p{N}'’-]*/gu
const ASCII_WORD = /[A-Za-z\d][A-Za-z\d'-]*/g

/** An estimate from the source, for a reading time. Code counts. */
export function countWords(body: string): number {
  const text = body.replace(HIDDEN_TEXT, ' ')
  const pattern = /[^\0-\x7f]/.test(text) ? WORD : ASCII_WORD
  let words = 0
  for (pattern.lastIndex = 0; pattern.test(text); ) words++
  return words
}
