import { MARKDOWN_FILE } from './folder.ts'

/** `Trips/Oban Bay/index.md` is `trips/oban-bay`. Letters of any script stay. */
export function slugOf(name: string): string {
  return name
    .replace(MARKDOWN_FILE, '')
    .replace(/\/index$/i, '')
    .split('/')
    .map(slugOfSegment)
    .join('/')
}

function slugOfSegment(segment: string): string {
  const spelledOut = segment
    .normalize('NFC')
    .toLowerCase()
    .replace(/(?<=[\p{L}+])\+(?![\p{L}\p{N}])|(?<=\p{L})#/gu, (sign) => (sign === '+' ? ' plus ' : ' sharp'))
  const words = spelledOut.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  return /[\p{L}\p{N}]/u.test(spelledOut) ? words.join('-') : Buffer.from(segment).toString('hex')
}
