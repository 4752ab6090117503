import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { buildSync } from 'esbuild'
import { foldersAbove } from '../folders-above.ts'

const RELATIVE = /^\.\.?(?:\/|$)/
/** `/snippets/a.mdx` or `@site/src/a`, which are from the site's root. */
const FROM_ROOT = /^(?:@site)?\/(.+)/
const MARKDOWN = /\.mdx?$/i

/** Where an import leads: the full path of a file, or else the package or alias as it is written. */
export function resolveImport(written: string, importer: string): string {
  if (RELATIVE.test(written)) return path.resolve(path.dirname(importer), written)
  const [, fromRoot] = FROM_ROOT.exec(written) ?? []
  if (fromRoot) return fileAbove(importer, fromRoot) ?? written
  if (!MARKDOWN.test(written)) return written
  return byTsconfig(written, importer) ?? fileAbove(importer, written.replace(/^[@~]\//, '')) ?? written
}

/** Whether an import could load in the working folder. An alias is taken on trust. */
export function canLoad(from: string): boolean {
  if (path.isAbsolute(from)) return isThere(from)
  const [name = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(from) ?? []
  return /^[@~#]\//.test(from) || !!fileAbove('package.json', `node_modules/${name}`)
}

/** The path with this name in the nearest folder above a file that has it. */
function fileAbove(file: string, name: string): string | undefined {
  return foldersAbove(path.resolve(file))
    .map((folder) => path.join(folder, name))
    .find(isThere)
}

/** Whether there is a file or a folder at a path, to which an extension may be added. */
function isThere(file: string): boolean {
  const { dir, base } = path.parse(file)
  return existsSync(file) || (existsSync(dir) && readdirSync(dir).some((other) => path.parse(other).name === base))
}

/** The file that an alias such as `@/intro.mdx` names, by the paths of the nearest tsconfig. */
function byTsconfig(specifier: string, importer: string): string | undefined {
  try {
    const stdin = { contents: `import ${JSON.stringify(specifier)}`, resolveDir: path.dirname(path.resolve(importer)) }
    const loader = { '.mdx': 'empty', '.md': 'empty' } as const
    const { metafile } = buildSync({ stdin, bundle: true, write: false, metafile: true, logLevel: 'silent', loader })
    return path.resolve(metafile.inputs['<stdin>']?.imports[0]?.path ?? '')
  } catch {
    return undefined
  }
}
