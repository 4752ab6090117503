import { quote } from '../diagnostics/phrasing.ts'
import { lookUp, type Path, readPath, type Scope } from './path.ts'

/** Reads `{{ $path }}` at `start`. */
export function readEcho(text: string, start: number): { path: Path; end: number } | undefined {
  if (!text.startsWith('{{', start)) return undefined
  const pathStart = skipSpaces(text, start + 2)
  const path = readPath(text, pathStart)
  if (!path) return undefined
  const end = skipSpaces(text, pathStart + path.written.length)
  return text.startsWith('}}', end) ? { path, end: end + 2 } : undefined
}

function skipSpaces(text: string, from: number): number {
  let at = from
  while (text[at] === ' ' || text[at] === '\t') at++
  return at
}

/** The text that an echo gives, or why it gives none. */
export function echo(path: Path, scope: Scope): string | { missing: string } {
  const found = lookUp(path, scope)
  if ('missing' in found) return { missing: `${found.missing} To show the braces, write @{{ ${path.written} }}.` }
  const { value } = found
  if (value === null || value === undefined) return ''
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString().replace('T00:00:00.000Z', '')
  if (typeof value !== 'object' && typeof value !== 'function') return String(value)
  return { missing: `${path.written} is ${quote(value)}, which cannot be shown as text. Name a value inside it.` }
}
