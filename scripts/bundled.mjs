// Which packages are copied into dist/. All others are dependencies, so that audits see them and their fixes reach users.
import { readFileSync } from 'node:fs'

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each is bundled with the small packages that it imports. */
const BUNDLED = [
  // We use these below their public API, and no version range of ours reaches a dependency's own dependencies.
  /^micromark/,
  /^mdast-util-(?:from-markdown|gfm-.+)$/,
  // It shares micromark's table of entities, whose build for browsers needs a document. A Web Worker has none.
  /^parse-entities$/,
]

/** Leaves every other package out of the bundle, and fails on one that users would not get. @type {import('esbuild').Plugin} */
export const onlyTheParser = {
  name: 'only-the-parser',
  setup({ onResolve }) {
    onResolve({ filter: /^[@\w]/ }, ({ path, importer, kind }) => {
      const [name = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(path) ?? []
      const isOurs = kind === 'entry-point' || name === 'markdown-with-components'
      if (isOurs || BUNDLED.some((pattern) => pattern.test(name))) return undefined
      if (path.startsWith('node:') || name in dependencies || name in peerDependencies)
        return { external: true, sideEffects: false }
      if (importer.includes('node_modules')) return undefined
      return { errors: [{ text: `${name} is imported, so add it to the dependencies in package.json.` }] }
    })
  },
}
