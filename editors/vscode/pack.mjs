// Bundles the extension, and packs it into markdown-with-components.vsix at the root of the repository.
import { copyFileSync, writeFileSync } from 'node:fs'
import { createVSIX } from '@vscode/vsce'
import { build } from 'esbuild'
import { licencesOf } from '../../scripts/licences.mjs'

const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  outdir: 'dist',
  bundle: true,
  metafile: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
})
writeFileSync('dist/bundled-licences.txt', licencesOf(metafile))
copyFileSync('../../LICENSE', 'dist/LICENSE')
await createVSIX({
  packagePath: '../../markdown-with-components.vsix',
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
})
