import { existsSync, type FSWatcher, statSync, watch as watchFolder } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { glob } from 'tinyglobby'
import { IGNORED } from './find-files.ts'
import { UsageError } from './usage.ts'

/** An editor saves in several steps. */
const SETTLE_MILLISECONDS = 60

/** Runs `check` now and after each change, until the process is stopped. `check` may add to both lists. */
export async function watch(patterns: string[], inputs: Set<string>, check: () => Promise<number>): Promise<never> {
  let watchers: FSWatcher[] = []
  let wake = (): void => undefined

  // Folder by folder: a recursive watch would walk node_modules, and one on a file ends when an editor replaces it.
  async function watchAll(): Promise<void> {
    const folders = [
      ...(await Promise.all(patterns.map(foldersFor))).flat(),
      ...[...inputs].map((input) => path.dirname(input)),
    ]
    const wanted = new Set(folders.map((folder) => path.resolve(folder)).filter((folder) => existsSync(folder)))
    const before = watchers
    watchers = [...wanted].map((folder) => watchFolder(folder, () => wake()).on('error', () => wake()))
    for (const watcher of before) watcher.close()
  }

  for (let isFirst = true; ; isFirst = false) {
    const changed = new Promise<void>((resolve) => {
      wake = resolve
    })
    await watchAll()
    if (process.stdout.isTTY) console.clear()
    try {
      await check()
    } catch (error) {
      if (isFirst || !(error instanceof UsageError)) throw error
      console.error(`mdwc: ${error.message}`)
    }
    await watchAll()
    console.error('Watching for changes. Press Ctrl+C to stop.')
    await changed
    await sleep(SETTLE_MILLISECONDS)
  }
}

/** The folders in which a file that matches could appear. */
async function foldersFor(pattern: string): Promise<string[]> {
  const stats = statSync(pattern, { throwIfNoEntry: false })
  if (stats?.isFile()) return [path.dirname(pattern)]
  const root = stats ? pattern : path.dirname(pattern.replace(/[*?[{(].*/, '*'))
  const below = await glob('**', { cwd: root, onlyDirectories: true, ignore: IGNORED })
  return [root, ...below.map((folder) => path.join(root, folder))]
}
