// Each chat is a file of JSON, named by its id.

import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import path from 'node:path'
import type { UIMessage } from 'ai'
import { z } from 'zod'

export const chatId = z.uuidv4()

function fileOf(id: string): string {
  return path.join(
    /* turbopackIgnore: true */ '.chats',
    `${chatId.parse(id)}.json`,
  )
}

/** A chat's messages. One that was never saved has none. */
export async function loadChat(id: string): Promise<UIMessage[]> {
  try {
    return JSON.parse(
      await readFile(/* turbopackIgnore: true */ fileOf(id), 'utf8'),
    )
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return []
    throw error
  }
}

export async function saveChat(
  id: string,
  messages: UIMessage[],
): Promise<void> {
  const file = fileOf(id)
  // A page that loads meanwhile must never read half a file.
  const draft = `${file}.${crypto.randomUUID()}`
  await mkdir(path.dirname(file), { recursive: true })
  await writeFile(draft, JSON.stringify(messages))
  await rename(draft, file)
}
