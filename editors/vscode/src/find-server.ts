import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

const PACKAGE = 'markdown-with-components'

/** The nearest installed `mdwc`, from a folder upwards but no further than the workspace folder that the user trusts. */
export function findServer(folder: string, top: string): string | undefined {
  // The second is the package's own repository, with its blog.
  for (const home of [path.join(folder, 'node_modules', PACKAGE), folder]) {
    const { name, bin } = manifestIn(home)
    const program = name === PACKAGE && bin?.mdwc && path.join(home, bin.mdwc)
    if (program && existsSync(program)) return program
  }
  const parent = path.dirname(folder)
  return path.relative(top, folder) && parent !== folder ? findServer(parent, top) : undefined
}

function manifestIn(folder: string): { name?: string; bin?: { mdwc?: string } } {
  try {
    return Object(JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')))
  } catch {
    return {}
  }
}
