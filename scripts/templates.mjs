// What `mdwc create` writes. A template is the files that it shares with this repository's blog, then those of
// templates/common, then its own. So no code stands twice.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

const FOR_AN_EXPORT = [
  'app/_site/as-markdown.ts',
  'app/icon.svg',
  'components/elements.tsx',
  'components/store.ts',
  'scripts/export/files.mjs',
  'scripts/export/redirects.mjs',
  'scripts/serve.mjs',
  'scripts/static-host.mjs',
]

const SHARED = {
  blog: [
    ...FOR_AN_EXPORT,
    'app',
    'components/blog',
    'components/registry.ts',
    'next.config.mjs',
    'scripts/export/search-index.mjs',
    'scripts/finish-export.mjs',
  ],
  docs: FOR_AN_EXPORT,
  chat: ['app/icon.svg'],
}

/** The routes that only this repository's site has. */
const OUR_OWN = ['app/components', 'app/docs', 'app/docs-media', 'app/playground'].map(path.normalize)

/** Writes each template into a folder of its name. @type {(folder: string) => void} */
export function assembleTemplates(folder) {
  // The compiler has put the few files there that the commands import.
  rmSync(folder, { recursive: true, force: true })
  for (const [name, shared] of Object.entries(SHARED)) {
    const app = path.join(folder, name)
    const filter = (/** @type {string} */ source) => !OUR_OWN.includes(path.normalize(source))
    for (const source of shared) cpSync(source, path.join(app, source), { recursive: true, filter })
    cpSync('templates/common', app, { recursive: true })
    cpSync(path.join('templates', name), app, { recursive: true })
    setVersions(path.join(app, 'package.template.json'))
  }
  // `mdwc migrate --app` adds these to the docs app.
  cpSync('templates/migrated', path.join(folder, 'migrated'), { recursive: true })
}

/** Gives each dependency at `*` the version that this repository is tested with. @type {(file: string) => void} */
function setVersions(file) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const tested = { ...dependencies, ...devDependencies }
  const manifest = JSON.parse(readFileSync(file, 'utf8'))
  for (const list of [manifest.dependencies, manifest.devDependencies])
    for (const name of Object.keys(list).filter((each) => list[each] === '*')) {
      if (!tested[name]) throw new Error(`${file} asks for the tested version of ${name}, which package.json lacks.`)
      list[name] = tested[name]
    }
  writeFileSync(file, JSON.stringify(manifest, null, 2))
}
