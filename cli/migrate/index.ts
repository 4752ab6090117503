import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { buildSync } from 'esbuild'
import { type Diagnostic, isError } from '../../lib/tooling/index.ts'
import { findFiles, MDX, readSource } from '../find-files.ts'
import { count, paint, printDiagnostics } from '../terminal.ts'
import { UsageError } from '../usage.ts'
import { convertFile } from './file.ts'
import { starterConfig } from './starter.ts'
import { Usage } from './usage.ts'

export interface MigrateOptions {
  format: string
  write: boolean
  /** Where to write a starter config. */
  registry: string | undefined
}

interface Result {
  file: string
  /** The path of its Markdown, or null where it has none. */
  output: string | null
  diagnostics: Diagnostic[]
}

const outputOf = (file: string): string => `${file.replace(MDX, '')}.md`

/** `mdwc migrate`: converts MDX files, prints what it did, and gives the exit status. */
export async function migrate(patterns: string[], { format, write, registry }: MigrateOptions): Promise<number> {
  const { files } = await findFiles(patterns, MDX)
  const other = files.find((file) => !MDX.test(file))
  if (other) throw new UsageError(`${other} is no .mdx file.`)
  const usage = new Usage()
  const root = rootOf(patterns)
  const sources = new Set(files.map((file) => path.resolve(file)))
  function partialFor(imported: string, importer: string): string | undefined {
    const source = path.isAbsolute(imported) ? imported : resolvedAlias(imported, importer)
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

  const results: Result[] = []
  for (const { file, text, diagnose } of converted) {
    const output = outputOf(file)
    const diagnostics = await diagnose()
    const state = text === undefined ? 'not converted' : save(output, text, write)
    if (state === 'kept') {
      const message = `${output} is there already, with other text, and was kept. To convert the file anew, remove that.`
      diagnostics.unshift({ code: 'output-exists', severity: 'warning', message, file, line: 1, column: 1 })
    }
    results.push({ file, output: text === undefined ? null : output, diagnostics })
    if (format !== 'text') continue
    console.log(
      `${file}${text === undefined ? '' : ` → ${output}`}  ${paint(process.stdout, 'dim', state)}${diagnostics.length ? '\n' : ''}`,
    )
    printDiagnostics(process.stdout, diagnostics)
  }

  const say = format === 'json' ? console.error : console.log
  if (format === 'json') console.log(JSON.stringify(results, null, 2))
  if (registry) say(`The starter config ${registry}: ${save(registry, starterConfig(usage, registry), true)}.`)
  const failed = results.filter(({ diagnostics }) => diagnostics.some(isError)).length
  const summary = `${files.length - failed} of ${count(files.length, 'file')} come over with no hand work.`
  if (format === 'text')
    say(
      `\n${paint(process.stdout, failed ? 'yellow' : 'green', summary)}${write ? '' : ' No .md file was written: add --write.'}`,
    )
  return failed ? 1 : 0
}

/** The file that an alias such as `@/intro.mdx` names, by the paths of the nearest tsconfig. */
function resolvedAlias(specifier: string, importer: string): string {
  try {
    const stdin = { contents: `import ${JSON.stringify(specifier)}`, resolveDir: path.dirname(path.resolve(importer)) }
    const { metafile } = buildSync({
      stdin,
      bundle: true,
      write: false,
      metafile: true,
      logLevel: 'silent',
      loader: { '.mdx': 'empty', '.md': 'empty' },
    })
    return path.resolve(metafile.inputs['<stdin>']?.imports[0]?.path ?? '')
  } catch {
    return specifier
  }
}

/** Writes a file unless it exists, and says what became of it. */
function save(file: string, text: string, write: boolean): 'written' | 'to write' | 'up to date' | 'kept' {
  try {
    if (existsSync(file)) return statSync(file).isFile() && readFileSync(file, 'utf8') === text ? 'up to date' : 'kept'
    if (!write) return 'to write'
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text, { flag: 'wx' })
    return 'written'
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${(error as Error).message}`)
  }
}

/** The folder from which partials are named: the one that is migrated, or else the working folder. */
function rootOf([first = '.', ...more]: string[]): string {
  return path.resolve(!more.length && statSync(first, { throwIfNoEntry: false })?.isDirectory() ? first : '.')
}
