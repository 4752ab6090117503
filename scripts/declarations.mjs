import { readFileSync } from 'node:fs'
import path from 'node:path'

/** What a declaration file imports. @type {(file: string) => string[]} */
export function importsOf(file) {
  const matches = readFileSync(file, 'utf8').matchAll(/(?:\bfrom |^import |\bimport\()['"]([^'"]+)['"]/gm)
  return [...matches].map(([, name = '']) => name)
}

/** These declaration files, and all that they import by a relative path. @type {(entries: string[]) => Set<string>} */
export function declarationsReachedFrom(entries) {
  const reached = new Set(entries.map((entry) => path.normalize(entry)))
  for (const file of reached)
    for (const name of importsOf(file))
      if (name.startsWith('.')) reached.add(path.join(path.dirname(file), name.replace(/\.(?:tsx?|js)$/, '.d.ts')))
  return reached
}
