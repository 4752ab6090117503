import { existsSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import nextEnv from '@next/env'
import { type BuildFailure, build, formatMessages } from 'esbuild'
import { findPipeline, type Pipeline } from '../lib/tooling/index.ts'
import { ownPlaces, packages, standIns } from './stand-ins.ts'
import { UsageError } from './usage.ts'

export const USUAL_PLACES = ['components', 'src/components'].flatMap((folder) =>
  ['ts', 'tsx', 'js', 'jsx', 'mjs'].map((type) => `${folder}/registry.${type}`),
)

/**
 * Loads a registry as the app's bundler would: with TSX, path aliases, and imports that Node alone would refuse.
 * `inputs` gets the project's own files that it is made from, also where it then fails.
 */
export async function loadConfig(given: string | undefined, inputs = new Set<string>()): Promise<Pipeline> {
  const file = given ?? USUAL_PLACES.find((place) => existsSync(place))
  if (!file || !existsSync(file)) {
    throw new UsageError(
      `There is no config at ${file ?? USUAL_PLACES[0]}. Name the module that default-exports createMarkdown(…) with --config.`,
    )
  }
  let exported: unknown
  try {
    loadEnvironment()
    const load = (bundleMore: boolean): Promise<unknown> => bundleAndImport(file, bundleMore, inputs)
    exported = await withoutEchoedFailures(() => load(false).catch(() => load(true)))
  } catch (error) {
    const { errors, message = String(error) } = Object(error) as Partial<BuildFailure>
    for (const { location } of errors ?? []) if (location) inputs.add(location.file)
    const reason = errors ? (await formatMessages(errors, { kind: 'error' })).join('').trimEnd() : message
    throw new UsageError(`Cannot load ${file}.\n${reason}`)
  }
  const pipeline = findPipeline(exported)
  if (!pipeline) throw new UsageError(`${file} must default-export what createMarkdown(…) returns.`)
  return pipeline
}

/** Loads `.env`, `.env.local` and the like, as `next build` does. */
function loadEnvironment(): void {
  nextEnv.loadEnvConfig(process.cwd(), process.env.NODE_ENV === 'development', {
    info: () => undefined,
    error: console.error,
  })
}

/** Runs `load`, ignoring unhandled rejections. If a CommonJS module throws as it is imported, Node rejects twice. */
async function withoutEchoedFailures<Result>(load: () => Promise<Result>): Promise<Result> {
  const ignore = (): void => undefined
  process.on('unhandledRejection', ignore)
  try {
    return await load()
  } finally {
    await setImmediate()
    process.off('unhandledRejection', ignore)
  }
}

async function bundleAndImport(file: string, bundleMore: boolean, inputs: Set<string>): Promise<unknown> {
  const entry = path.resolve(file)
  const folder = await mkdtemp(path.join(tmpdir(), 'mdwc-'))
  const outfile = path.join(folder, 'registry.mjs')
  try {
    const { metafile } = await build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      metafile: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      jsx: 'automatic',
      loader: { '.js': 'jsx' },
      logLevel: 'silent',
      plugins: [standIns, packages(bundleMore), ownPlaces],
      banner: {
        js: `import { createRequire as makeLoader } from 'node:module'; const require = makeLoader(${JSON.stringify(entry)}), loadInstalled = require;`,
      },
    })
    for (const input of Object.keys(metafile.inputs))
      if (!input.includes('node_modules') && existsSync(input)) inputs.add(input)
    return (await import(pathToFileURL(outfile).href)).default
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
