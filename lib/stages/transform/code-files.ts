import type { Code, Parent } from 'mdast'
import type { Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { walk } from '../../shared/tree/nodes.ts'

/** The code at an address, or why there is none. */
export type CodeAt = { code: string; problem?: undefined } | { code?: undefined; problem: string }

/** Reads the code that a fence names. `range` is the fence's, and says in which file the address was written. */
export type ReadCodeAt = (address: string, range: Range) => CodeAt

/** A fence that names a file, and what was read for it. */
export interface CodeFile extends Range {
  address: string
  found: CodeAt
}

/** `file=./a.ts#name` or `file="./a b.ts"` */
const FILE = /(?:^|\s)file=(?:"([^"]+)"|'([^']+)'|(\S+))/

const OUTSIDE_A_COLLECTION: CodeAt = {
  problem:
    'This fence stays empty, since only a collection reads files. Render the post through one, or paste the code in.',
}

/** The address in an empty fence's `file=`. */
export function fileNamedBy({ lang, meta, value }: Code): string | undefined {
  return value.trim()
    ? undefined
    : FILE.exec(`${lang ?? ''} ${meta ?? ''}`)
        ?.slice(1)
        .join('')
}

/** Fills each empty fence that names a file. `warnings` is for after the plugins, one of which may fill the rest. */
export function fillCodeFiles(
  tree: Parent,
  text: string,
  read: ReadCodeAt = () => OUTSIDE_A_COLLECTION,
): { codeFiles: CodeFile[]; warnings: () => Problem[] } {
  const fences = new Map<Code, CodeFile>()
  if (text.includes('file='))
    walk(tree, (node) => {
      const address = node.type === 'code' && fileNamedBy(node)
      if (!address) return
      const range = rangeOf(node)
      const found = read(address, range)
      fences.set(node, { ...range, address, found })
      node.value = found.code ?? node.value
      if (node.lang?.startsWith('file=')) takeLanguageFrom(address, node)
    })
  const warnings = (): Problem[] =>
    [...fences].flatMap(([node, { start, end, found }]) => {
      if (!found.problem || node.value.trim()) return []
      return { code: 'broken-link', severity: 'warning', message: found.problem, start, end }
    })
  return { codeFiles: [...fences.values()], warnings }
}

function takeLanguageFrom(address: string, fence: Code): void {
  fence.meta = `${fence.lang} ${fence.meta ?? ''}`.trim()
  fence.lang = /\.(\w+)(?:#|$)/.exec(address)?.[1]
}

/** Whether the files would fill the fences as they did. */
export function areCodeFilesUnchanged(codeFiles: CodeFile[], read: ReadCodeAt = () => OUTSIDE_A_COLLECTION): boolean {
  return codeFiles.every(({ address, found, ...range }) => {
    const now = read(address, range)
    return now.code === found.code && now.problem === found.problem
  })
}
