import type { ReadCodeAt } from '../../stages/transform/code-files.ts'
import type { Context } from '../context.ts'
import type { Expanded } from './logic.ts'

/** The collection's way to read code, told in which file each fence stands, and held to the size of one document. */
export function codeReaderFor({ sourceMap }: Expanded, { options, settings }: Context): ReadCodeAt | undefined {
  const { readCode } = options
  if (!readCode) return undefined
  const { maxBytes } = settings.limits
  let total = 0
  const tooMuch = {
    problem: `The fences so far show more than ${maxBytes} characters. Show less, or raise limits.maxBytes.`,
  }
  return async (address, range) => {
    if (total > maxBytes) return tooMuch
    const found = await readCode(address, sourceMap.written(range).sourceFile.file)
    total += found.code?.length ?? 0
    return total > maxBytes ? tooMuch : found
  }
}
