import { constants, copyFileSync, existsSync, mkdirSync } from 'node:fs'
import path from 'node:path'
import { UsageError } from '../../usage.ts'
import { shown } from './files.ts'

/** Copies a file, unless one is there already. */
export function copy(from: string, to: string): void {
  if (existsSync(to)) return
  try {
    mkdirSync(path.dirname(to), { recursive: true })
    copyFileSync(from, to, constants.COPYFILE_EXCL)
  } catch (error) {
    throw new UsageError(`Cannot write ${shown(to)}: ${(error as Error).message}`)
  }
}
