import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { UsageError } from '../usage.ts'
import { PACKAGE_ROOT, packInto } from './own-package.ts'

export const TEMPLATES = ['blog', 'docs', 'chat']

/** Files that a template holds under another name, since npm would drop them or tools would obey them. */
const REAL_NAMES = { gitignore: '.gitignore', 'tsconfig.template.json': 'tsconfig.json' }

/** Throws unless the folder is new or empty. A repository with nothing in it yet counts as empty. */
export function refuseUnlessEmpty(folder: string): void {
  if (!existsSync(folder)) return
  if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is a file. Name a new or an empty folder.`)
  const [entry] = readdirSync(folder).filter((name) => name !== '.git' && name !== '.DS_Store')
  if (entry) throw new UsageError(`${folder} is not empty: it holds ${entry}. Name a new or an empty folder.`)
}

/** Writes a template as an app that depends on this very package, and on `more`. */
export function writeApp(template: string, folder: string, more: Record<string, string> = {}): void {
  const packed = packInto(path.join(folder, 'vendor'))
  cpSync(path.join(PACKAGE_ROOT, 'dist/templates', template), folder, { recursive: true })
  for (const [stored, real] of Object.entries(REAL_NAMES))
    renameSync(path.join(folder, stored), path.join(folder, real))

  const stored = path.join(folder, 'package.template.json')
  const manifest = { name: packageNameFor(folder) || template, ...JSON.parse(readFileSync(stored, 'utf8')) }
  const dependencies = { ...manifest.dependencies, ...more, 'markdown-with-components': `file:vendor/${packed}` }
  manifest.dependencies = Object.fromEntries(Object.entries(dependencies).sort())
  writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
  rmSync(stored)
}

/** `my-blog` for the folder `My Blog`. */
function packageNameFor(folder: string): string {
  const words = path
    .basename(path.resolve(folder))
    .toLowerCase()
    .match(/[a-z\d]+/g)
  return words?.join('-') ?? ''
}
