import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import { decodeBytes, didYouMean, list, Project } from '../lib/tooling/index.ts'
import { check } from './check.ts'
import { listComponents } from './components.ts'
import { loadConfig } from './load-config.ts'
import { render } from './render.ts'
import { HELP, UsageError } from './usage.ts'
import { watch } from './watch.ts'

const OPTIONS = {
  config: { type: 'string' },
  format: { type: 'string' },
  data: { type: 'string' },
  watch: { type: 'boolean' },
  strict: { type: 'boolean' },
  write: { type: 'boolean' },
  registry: { type: 'string' },
  from: { type: 'string' },
  out: { type: 'string' },
  app: { type: 'string' },
  stdio: { type: 'boolean' },
  // Editors add it by themselves, and vscode-languageserver reads it.
  clientProcessId: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const COMMANDS = new Map<string, { options: string[]; formats: string[] }>([
  ['create', { options: [], formats: ['text'] }],
  ['check', { options: ['config', 'format', 'data', 'watch', 'strict'], formats: ['text', 'json', 'github'] }],
  ['render', { options: ['config', 'data'], formats: ['text'] }],
  ['migrate', { options: ['format', 'write', 'registry', 'from', 'out', 'app'], formats: ['text', 'json'] }],
  ['lsp', { options: ['stdio', 'config', 'clientProcessId'], formats: ['text'] }],
  ['components', { options: ['config', 'format'], formats: ['text', 'json'] }],
])

/** Runs the command line, and gives the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await run(args)
  } catch (error) {
    console.error(error instanceof UsageError ? `mdwc: ${error.message}` : error)
    return 2
  }
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args)
  const [name, ...targets] = positionals
  if (values.help || values.version || name === 'help') {
    console.log(values.version ? createRequire(import.meta.url)('markdown-with-components/package.json').version : HELP)
    return 0
  }
  if (!name) throw new UsageError(`Name a command.\n\n${HELP}`)
  const command = COMMANDS.get(name)
  if (!command)
    throw new UsageError(
      `There is no command "${name}".${didYouMean(name, COMMANDS.keys(), String) || ' See mdwc --help.'}`,
    )
  const foreign = Object.keys(values).find((option) => !command.options.includes(option))
  if (foreign) throw new UsageError(`${name} takes no --${foreign}. See mdwc --help.`)
  const { format = 'text' } = values
  if (!command.formats.includes(format))
    throw new UsageError(`${name} takes --format ${list(command.formats, 'or')}, not "${format}".`)

  if (name === 'create') {
    const { create } = await import('./create/index.ts')
    return create(targets)
  }
  if (name === 'migrate') return runMigrate(targets, format, values)
  if (name === 'lsp') {
    if (!values.stdio) throw new UsageError('lsp speaks to an editor on the standard streams. Run it with --stdio.')
    const { serve } = await import('./lsp/server.ts')
    return serve({ config: values.config, folders: targets })
  }
  if (name === 'components') {
    if (targets.length) throw new UsageError('components takes no files.')
    return listComponents(await loadConfig(values.config), format)
  }
  if (name === 'render') {
    if (!targets[0] || targets.length > 1) throw new UsageError('render takes one file.')
    return render(targets[0], await loadConfig(values.config), await readData(values.data))
  }
  return runCheck(targets, format, values)
}

async function runMigrate(targets: string[], format: string, values: Arguments['values']): Promise<number> {
  const { from, out, app, registry, write = false } = values
  if (from === undefined && out === undefined && app === undefined) {
    if (!targets.length) throw new UsageError('migrate takes .mdx files or folders.')
    const { migrate } = await import('./migrate/index.ts')
    return migrate(targets, { format, write, registry })
  }
  if (!targets[0] || targets.length > 1) throw new UsageError('With --from, --app or --out, migrate takes one folder.')
  if (write) throw new UsageError('A site is written to a new folder. Give --out FOLDER in the place of --write.')
  if (app !== undefined && (out !== undefined || registry !== undefined))
    throw new UsageError('--app writes its own folder and registry. Leave --out and --registry out.')
  const { migrateSite } = await import('./migrate/site/index.ts')
  return migrateSite(targets[0], { from, out, app, format, registry })
}

async function runCheck(targets: string[], format: string, values: Arguments['values']): Promise<number> {
  const patterns = [...targets]
  const inputs = new Set(values.data ? [values.data] : [])
  const checkAll = async (): Promise<number> => {
    const pipeline = await loadConfig(values.config, inputs)
    const project = new Project(pipeline)
    const folders = project.collections.map(({ posts }) => posts.folder.fileOf(''))
    if (!patterns.length) patterns.push(...(folders.length ? folders : ['content']))
    try {
      return await check(patterns, pipeline, { format, data: await readData(values.data), strict: !!values.strict })
    } finally {
      for (const input of project.inputs()) inputs.add(input)
    }
  }
  return values.watch ? watch(patterns, inputs, checkAll) : checkAll()
}

type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>

function readArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    const { message } = error as Error
    const unknown = /^Unknown option '(-*)([^']*)'/.exec(message)
    if (!unknown?.[2]) throw new UsageError(message)
    const hint = didYouMean(unknown[2], Object.keys(OPTIONS), (option) => `--${option}`)
    throw new UsageError(`There is no option ${unknown[1]}${unknown[2]}.${hint || ' See mdwc --help.'}`)
  }
}

async function readData(file: string | undefined): Promise<object | undefined> {
  if (file === undefined) return undefined
  try {
    const data: unknown = JSON.parse(decodeBytes(await readFile(file)).text)
    if (typeof data !== 'object' || data === null || Array.isArray(data)) throw new Error('It must hold a JSON object.')
    return data
  } catch (error) {
    throw new UsageError(`Cannot read the data in ${file}. ${(error as Error).message}`)
  }
}
