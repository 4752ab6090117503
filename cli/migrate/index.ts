import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import { findFiles, MDX, readSource } from '../find-files.ts'
import { UsageError } from '../usage.ts'
import { convertFile } from './file.ts'
import { type Conversion, type MigrateOptions, saveAndReport } from './results.ts'
import { starterConfig } from './starter.ts'
import { Usage } from './usage.ts'

const outputOf = (file: string): string => `${file.replace(MDX, '')}.md`

/** `mdwc migrate`: converts MDX files, prints what it did, and gives the exit status. */
export async function migrate(patterns: string[], { format, write, registry }: MigrateOptions): Promise<number> {
  const { files } = await findFiles(patterns, MDX)
  const other = files.find((file) => !MDX.test(file))
  if (other) throw new UsageError(`${other} is no .mdx file.`)
  const usage = new Usage()
  const root = rootOf(patterns)
  const sources = new Set(files.map((file) => path.resolve(file)))
  function partialFor(source: string): string | undefined {
    const markdown = MDX.test(source) ? outputOf(source) : source
    if (!path.isAbsolute(source) || !(sources.has(source) || existsSync(markdown))) return undefined
    const name = path.relative(root, markdown).replace(/\.md$/i, '').replaceAll(path.sep, '/')
    usage.partials.set(name, markdown)
    return name
  }
  const converted = []
  for (const file of files) {
    const bytes = await readSource(file)
    converted.push({ file, ...(await convertFile(file, bytes, usage, partialFor)) })
  }

  const conversions: Conversion[] = []
  for (const { file, text, diagnose } of converted)
    conversions.push({ file, output: outputOf(file), text, diagnostics: await diagnose() })
  const starter = (file: string): string => starterConfig(usage, file)
  return saveAndReport(conversions, { format, write, registry, starter, notes: [], howToWrite: '--write' })
}

/** The folder from which partials are named: the one that is migrated, or else the working folder. */
function rootOf([first = '.', ...more]: string[]): string {
  return path.resolve(!more.length && statSync(first, { throwIfNoEntry: false })?.isDirectory() ? first : '.')
}
