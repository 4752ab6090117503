import type { Code, Parent } from 'mdast'
import type { Problem, Range } from '../../shared/diagnostics/diagnostic.ts'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { infoValue, infoWords } from '../../shared/tree/code.ts'
import { walk } from '../../shared/tree/nodes.ts'

/** The code at an address, or why there is none. */
export type CodeAt = { code: string; problem?: undefined } | { code?: undefined; problem: string; suggestion?: string }

/** Reads the code that a fence names. `range` is the fence's, and says in which file the address was written. */
export type ReadCodeAt = (address: string, range: Range) => CodeAt | Promise<CodeAt>

/** A fence that names a file, and what was read for it. */
export interface CodeFile extends Range {
  address: string
  found: CodeAt
}

const OUTSIDE_A_COLLECTION: CodeAt = {
  problem:
    'This fence stays empty, since only a collection reads files. Render the post through one, or paste the code in.',
}

/** The address in an empty fence's `file=./a.ts#name` or `file="./a b.ts"`. */
export function fileNamedBy(fence: Code): string | undefined {
  return fence.value.trim() ? undefined : infoValue(infoWords(fence), 'file')
}

/** Fills each empty fence that names a file. `warnings` is for after the plugins, one of which may fill the rest. */
export async function fillCodeFiles(
  tree: Parent,
  text: string,
  read: ReadCodeAt = () => OUTSIDE_A_COLLECTION,
): Promise<{ codeFiles: CodeFile[]; warnings: () => Problem[] }> {
  const fences = new Map<Code, CodeFile>()
  for (const [fence, address] of text.includes('file=') ? fencesWithFiles(tree) : []) {
    const range = rangeOf(fence)
    const found = await read(address, range)
    fences.set(fence, { ...range, address, found })
    fence.value = found.code ?? fence.value
    if (fence.lang?.startsWith('file=')) takeLanguageFrom(address, fence)
  }
  const warnings = (): Problem[] =>
    [...fences].flatMap(([node, { start, end, found }]) => {
      if (!found.problem || node.value.trim()) return []
      return {
        code: 'broken-link',
        severity: 'warning',
        message: found.problem,
        suggestion: found.suggestion,
        start,
        end,
      }
    })
  return { codeFiles: [...fences.values()], warnings }
}

/** The address that each fence names, if it names one. */
function fencesWithFiles(tree: Parent): Map<Code, string> {
  const addresses = new Map<Code, string>()
  walk(tree, (node) => {
    const address = node.type === 'code' && fileNamedBy(node)
    if (address) addresses.set(node, address)
  })
  return addresses
}

function takeLanguageFrom(address: string, fence: Code): void {
  fence.meta = `${fence.lang} ${fence.meta ?? ''}`.trim()
  fence.lang = /\.(\w+)(?:#|$)/.exec(address)?.[1]
}

/** Whether the files would fill the fences as they did. */
export async function areCodeFilesUnchanged(
  codeFiles: CodeFile[],
  read: ReadCodeAt = () => OUTSIDE_A_COLLECTION,
): Promise<boolean> {
  for (const { address, found, ...range } of codeFiles) {
    const now = await read(address, range)
    if (now.code !== found.code || now.problem !== found.problem) return false
  }
  return true
}
