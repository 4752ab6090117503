// The package is on no registry, so a new app gets it as a packed file of its own.

import { spawnSync } from 'node:child_process'
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { UsageError } from '../usage.ts'

export const PACKAGE_ROOT = path.dirname(
  createRequire(import.meta.url).resolve('markdown-with-components/package.json'),
)

/** Packs the package that this command runs from into a folder, and returns the file's name. */
export function packInto(folder: string): string {
  const copy = mkdtempSync(path.join(tmpdir(), 'mdwc-'))
  try {
    copyPackageTo(copy)
    const { stderr, error } = spawnSync('npm pack', { cwd: copy, shell: true, encoding: 'utf8' })
    const name = readdirSync(copy).find((file) => file.endsWith('.tgz'))
    if (!name) throw new UsageError(`A new app needs npm, and "npm pack" failed.\n${error?.message ?? stderr}`)
    mkdirSync(folder, { recursive: true })
    copyFileSync(path.join(copy, name), path.join(folder, name))
    return name
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}

/** The copy has no scripts, since npm would run `prepare` on it, which needs the source. */
function copyPackageTo(folder: string): void {
  const { scripts, devDependencies, ...manifest } = JSON.parse(
    readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8'),
  )
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(path.join(PACKAGE_ROOT, name), path.join(folder, name), { recursive: true })
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2))
}
