import { DOCUMENT_START, Halt, limitExceeded, type Report } from '../../shared/diagnostics/report.ts'
import type { Limits } from '../../shared/safety/limits.ts'
import { type Decoded, decodeBytes } from './encoding.ts'

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
const CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g
/** Bytes that are valid UTF-8 are text, whatever an input method left in them, unless they are padded with zeros. */
const ZEROS = /\0/g
const MOST_DAMAGE = 100

/** A document as text, or as the bytes of its file. */
export type Source = string | Uint8Array

/** The source as text with `\n` line endings and no byte-order mark. Lines and columns stay as they were. */
export function decode(source: Source, { maxBytes }: Limits, report: Report): string {
  if (isLargerThan(maxBytes, source)) {
    throw limitExceeded(
      `The source is larger than ${maxBytes} bytes. Split it, or raise limits.maxBytes.`,
      DOCUMENT_START,
    )
  }
  const { text, guessed, damage }: Decoded = typeof source === 'string' ? { text: source } : decodeBytes(source)
  const clean = normalize(text)
  if (typeof source !== 'string' && looksBinary(clean, guessed || damage ? CONTROLS : ZEROS)) {
    const message = 'This is a binary file, not text. Save the document as plain text, in UTF-8.'
    throw new Halt({ code: 'unreadable-source', severity: 'error', message, ...DOCUMENT_START })
  }
  if (guessed) {
    const start = Math.max(0, clean.search(/\P{ASCII}/u))
    const message = `The file is not UTF-8, so it was read as ${guessed}. Check its accented letters, and save it as UTF-8.`
    report.warn('guessed-encoding', message, { start, end: start + 1 })
  }
  for (const { index } of normalize(damage ?? '').matchAll(/\ufffd+/g)) {
    const message =
      'The bytes here are not UTF-8 as the rest of the file is, so they are shown as �. Type the character again.'
    report.warn('guessed-encoding', message, { start: index, end: index + 1 })
    if (report.problems.length === MOST_DAMAGE) break
  }
  return clean.replaceAll('\0', '\ufffd')
}

function normalize(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
}

function isLargerThan(maxBytes: number, source: Source): boolean {
  if (source.length > maxBytes) return true
  return (
    typeof source === 'string' && source.length * 3 > maxBytes && new TextEncoder().encode(source).length > maxBytes
  )
}

/** Whether the text has several of these control characters, and one in a hundred. One alone may be a typing slip. */
function looksBinary(text: string, signs: RegExp): boolean {
  const sample = text.slice(0, 8192)
  const controls = sample.match(signs)?.length ?? 0
  return controls > 1 && controls * 100 > sample.length
}
