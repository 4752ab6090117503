// Builds the package into dist/.
import { execSync } from 'node:child_process'
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { onlyTheParser } from './bundled.mjs'
import { declarationsReachedFrom } from './declarations.mjs'
import { licencesOf } from './licences.mjs'
import { assembleTemplates } from './templates.mjs'

const { exports, imports, bin } = JSON.parse(readFileSync('package.json', 'utf8'))

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.lib.json', { stdio: 'inherit' })

// The ready-made components stay as tsc wrote them, a file each, since 'use client' applies to a whole file.
const entries = [
  ...Object.values(exports).map((entry) => entry.default ?? ''),
  bin.mdwc,
  'dist/cli/lsp/config-process-main.js',
]
  .map((file) => file.replace(/^(?:\.\/)?dist\//, '').replace(/\.js$/, '.ts'))
  .filter((file) => /^(?:lib|cli)\//.test(file))
// The types that no entry point reaches would name packages that a user does not have.
const publicTypes = declarationsReachedFrom(Object.values(exports).flatMap((entry) => entry.types ?? []))
for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const isPrivateType = file.endsWith('.d.ts') && !publicTypes.has(path.join('dist', file))
  if (isPrivateType || /^(?:lib|cli).*\.js(?:\.map)?$/.test(file)) rmSync(`dist/${file}`)
}

/** Keeps the module that `withMarkdown` rewrites out of the bundle. @type {import('esbuild').Plugin} */
const lastSaveApart = {
  name: 'last-save-apart',
  setup: ({ onResolve }) => onResolve({ filter: /mdwc-last-save/ }, () => ({ path: '#last-save', external: true })),
}

const { metafile } = await build({
  entryPoints: entries,
  outdir: 'dist',
  outbase: '.',
  chunkNames: 'lib/[name]-[hash]',
  bundle: true,
  splitting: true,
  metafile: true,
  format: 'esm',
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2023',
  sourcemap: true,
  plugins: [lastSaveApart, onlyTheParser],
})

writeFileSync('dist/bundled-licences.txt', licencesOf(metafile))
copyFileSync('components/styles.css', 'dist/styles.css')
copyFileSync('lib/shared/mdwc-last-save.ts', imports['#last-save'])
copyFileSync('lib/subpaths/next/last-save-loader.cjs', imports['#last-save-loader'])
assembleTemplates('dist/templates')
chmodSync(bin.mdwc, 0o755)
