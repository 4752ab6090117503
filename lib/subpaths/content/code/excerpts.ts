import { percentDecoded } from '../../../shared/addresses/percent-decoded.ts'
import { clip, suggesting } from '../../../shared/diagnostics/phrasing.ts'
import type { CodeAt } from '../../../stages/transform/code-files.ts'

/** `L3`, `L3-L9`, or `L3-` for all from that line on. */
const LINES = /^L(\d+)(?:(-)(?:L?(\d+))?)?$/
/** `// #region name` or `<!-- #endregion -->`, in any language's comment. */
const REGION = /^[^\w'"`]*#\s?(?:pragma )?(end)?region\b[ \t]*([\p{L}\p{M}\p{N}_.-]*[\p{L}\p{M}\p{N}_])?/iu
/** `# --8<-- [start:name]`, as MkDocs marks one. */
const SECTION = /--8<-- \[(?:start|(end)):([\p{L}\p{M}\p{N}_.-]+)\]/u

interface Marker {
  isEnd: boolean
  name: string | undefined
}

/** The part of a file's text that a fragment names: lines, a region, or with no fragment all of it. */
export function excerptOf(text: string, fragment: string | undefined, file: string): CodeAt {
  const lines = text.replace(/\n$/, '').split('\n')
  if (!fragment) return { code: lines.join('\n') }
  const [, from, dash, to] = LINES.exec(fragment) ?? []
  if (!from) return regionOf(lines, percentDecoded(fragment).normalize('NFC'), file)
  const first = Number(from)
  const last = Number(to ?? (dash ? lines.length : from))
  if (first < 1 || first > last || last > lines.length)
    return { problem: `${file} has lines 1 to ${lines.length}, so #${clip(fragment)} is not in it.` }
  return { code: lines.slice(first - 1, last).join('\n') }
}

/** The names of the regions in a text. */
export function regionsIn(lines: string[]): string[] {
  return lines.map(markerIn).flatMap((marker) => (marker?.name && !marker.isEnd ? marker.name : []))
}

function markerIn(line: string): Marker | undefined {
  const match = REGION.exec(line) ?? SECTION.exec(line)
  return match ? { isEnd: !!match[1], name: match[2]?.normalize('NFC') } : undefined
}

/** A region's lines, without the markers of those inside it. */
function regionOf(lines: string[], name: string, file: string): CodeAt {
  const markers = lines.map(markerIn)
  const start = markers.findIndex((marker) => marker?.name === name && !marker.isEnd)
  if (start === -1) {
    const lacking = `${file} has no #region ${clip(name)}.`
    const { message, suggestion } = suggesting(lacking, name, regionsIn(lines), (known) => `#${known}`)
    return { problem: message, suggestion }
  }
  let depth = 0
  for (let index = start + 1; index < lines.length; index++) {
    const marker = markers[index]
    if (!marker) continue
    const isOwnEnd = marker.isEnd && (marker.name ? marker.name === name : depth === 0)
    if (isOwnEnd) return { code: dedented(lines.slice(start + 1, index).filter((line) => !markerIn(line))) }
    depth = Math.max(0, depth + (marker.isEnd ? -1 : 1))
  }
  return { problem: `The #region ${clip(name)} in ${file} never ends. Add #endregion after it.` }
}

function dedented(lines: string[]): string {
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0)
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity)
  return lines
    .map((line) => line.slice(shared))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd()
}
