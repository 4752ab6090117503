import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Store } from 'markdown-with-components/content'

/** Hosts that build Next apps keep this folder from one build to the next. */
const FOLDER = path.resolve(/* turbopackIgnore: true */ '.next/cache/blog')
const LOCK_FILE = path.resolve(/* turbopackIgnore: true */ 'package-lock.json')

const hashOf = (text: string | Buffer): string => createHash('sha256').update(text).digest('hex')
/** What another version of a package made is not used. */
const versions = existsSync(LOCK_FILE) ? hashOf(readFileSync(LOCK_FILE)) : randomUUID()

/** Keeps cards, resized photos and highlighted code on disk, by what they are made from. */
export const store: Store = async (key, make) => {
  const file = path.join(/* turbopackIgnore: true */ FOLDER, hashOf(versions + key))
  if (existsSync(/* turbopackIgnore: true */ file)) return readFileSync(/* turbopackIgnore: true */ file)
  const bytes = await make()
  // Another process of the build must never read half a file.
  const draft = `${file}.${randomUUID()}`
  mkdirSync(FOLDER, { recursive: true })
  writeFileSync(draft, bytes)
  renameSync(draft, file)
  return bytes
}
