import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Loader, type OnLoadResult, type Plugin, transform } from 'esbuild'

/** A module that has every export. esbuild keeps the prototype when it wraps one, so named imports reach the proxy. */
const exportingAll = (value: string): string =>
  `const value = ${value}; module.exports = Object.create(new Proxy({}, { get: (_, name) => name === '__esModule' || typeof name !== 'string' ? undefined : value(name) }))`

const CLASS_NAMES = exportingAll('(name) => name')
const FONTS = `const font = () => ({ className: '', variable: '', style: {} });`

/** What only a framework's bundler can load: styles, images, fonts and its marker modules. */
export const standIns: Plugin = {
  name: 'stand-ins',
  setup(build) {
    const stub = (filter: RegExp, contents: (specifier: string) => string): void => {
      const namespace = `stand-in ${filter.source}`
      build.onResolve({ filter }, ({ path: specifier }) => ({ path: specifier, namespace }))
      build.onLoad({ filter: /./, namespace }, ({ path: specifier }) => ({
        contents: contents(specifier),
        loader: 'js',
      }))
    }
    stub(/\.(css|scss|sass|less)(\?.*)?$/, () => CLASS_NAMES)
    stub(/^(server|client)-only$/, () => 'export {}')
    stub(/^next\/font\/local$/, () => `${FONTS} export default font`)
    stub(/^next\/font\/google$/, () => FONTS + exportingAll('() => font'))
    stub(
      /\.(png|jpe?g|gif|webp|avif|ico|bmp|svg)$/,
      (specifier) => `export default ${JSON.stringify({ src: `/${path.basename(specifier)}`, width: 1, height: 1 })}`,
    )
  },
}

/**
 * Leaves installed packages to Node, by their full path, so that the bundle can lie anywhere and shares their state.
 * With `bundleMore`, only those that must be shared are left: a package may import CSS, or only suit a bundler.
 */
export function packages(bundleMore: boolean): Plugin {
  return {
    name: 'packages',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path: specifier, kind, importer, resolveDir, pluginData }) => {
        if (pluginData || kind === 'entry-point' || specifier.startsWith('file:')) return undefined
        const found = await build.resolve(specifier, { kind, importer, resolveDir, pluginData: true })
        const isInstalled = found.path.split(path.sep).includes('node_modules') && /\.[cm]?js$/.test(found.path)
        if (
          !isInstalled ||
          (bundleMore && !/^(react|react-dom|next|zod|shiki|sharp|markdown-with-components)(\/|$)/.test(specifier))
        )
          return undefined
        if (kind === 'require-call') return { path: found.path, external: true }
        if (specifier.startsWith('next/')) return { path: found.path, namespace: 'next' }
        return { path: pathToFileURL(found.path).href, external: true }
      })
      build.onLoad({ filter: /./, namespace: 'next' }, ({ path: file }) => asBundlersSeeIt(file))
    },
  }
}

/** Lets each bundled file still know where it lies, so that it finds the files beside it. */
export const ownPlaces: Plugin = {
  name: 'own-places',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, async ({ path: file }) => {
      const source = await readFile(file, 'utf8')
      if (!/import\.meta|__(?:dir|file)name/.test(source)) return undefined
      const folder = JSON.stringify(path.dirname(file))
      const name = JSON.stringify(file)
      const define = {
        'import.meta.url': JSON.stringify(pathToFileURL(file).href),
        'import.meta.dirname': folder,
        'import.meta.filename': name,
        __dirname: folder,
        __filename: name,
      }
      const loader = (/tsx?$/.exec(file)?.[0] ?? 'jsx') as Loader
      return {
        contents: (await transform(source, { define, loader, jsx: 'preserve', sourcefile: file })).code,
        loader: 'jsx',
      }
    })
  },
}

/** Wraps one of Next's CommonJS modules, so that its `default` is the default export. Node would give the whole module. */
function asBundlersSeeIt(file: string): OnLoadResult {
  const names = Object.keys(createRequire(file)(file)).filter((name) => name !== 'default' && /^[a-z_]\w*$/i.test(name))
  const contents = `const loaded = loadInstalled(${JSON.stringify(file)});
    export default loaded.default ?? loaded; export const { ${names.join(', ')} } = loaded`
  return { contents, loader: 'js' }
}
