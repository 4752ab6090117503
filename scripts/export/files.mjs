import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs'
import path from 'node:path'

export const OUT = path.resolve('out')

/** Every file in a folder and below it. @type {(folder: string) => string[]} */
export function filesIn(folder) {
  if (!existsSync(folder)) return []
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true })
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name))
}

/** Removes a file or folder, and the folders that this leaves empty. @type {(target: string) => void} */
export function remove(target) {
  rmSync(target, { recursive: true, force: true })
  let folder = path.dirname(target)
  while (existsSync(folder) && !readdirSync(folder).length) {
    rmdirSync(folder)
    folder = path.dirname(folder)
  }
}

/** Removes the page `_` of each route. An export fails on a route with no params, so such a route got that one. */
export function removePlaceholders() {
  for (const route of readdirSync(OUT, { withFileTypes: true }))
    if (route.isDirectory()) remove(path.join(OUT, route.name, '_'))
}

/** Moves a route's files up, beside the pages. Next lets no route share a path with a page. @type {(route: string) => void} */
export function moveToRoot(route) {
  const folder = path.join(OUT, route)
  for (const file of filesIn(folder)) {
    const target = path.join(OUT, path.relative(folder, file))
    mkdirSync(path.dirname(target), { recursive: true })
    renameSync(file, target)
  }
  remove(folder)
}
