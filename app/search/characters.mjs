// Chinese and Japanese have no spaces, and Pagefind finds only words. So each of their characters is indexed and sought
// as a word. That needs no dictionary, and works in an index of any language.

const CHARACTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`

/** @type {(text: string) => string} */
export const spaced = (text) => text.replace(new RegExp(CHARACTER, 'gu'), ' $& ')

/** @type {(text: string) => string} */
export const unspaced = (text) =>
  text.replace(
    new RegExp(
      String.raw`(?<=${CHARACTER}(?:<\/mark>)?)\s+(?=(?:<mark>)?(?:${CHARACTER}|[\u3001-\u303f\uff00-\uff60]))|(?<=[\u3001-\u303f\uff00-\uff60])\s+`,
      'gu',
    ),
    '',
  )

/** One run of such characters is sought as a phrase. @type {(query: string) => string} */
export const asQuery = (query) =>
  new RegExp(`^${CHARACTER}{2,}$`, 'u').test(query.trim()) ? `"${[...query.trim()].join(' ')}"` : spaced(query)
