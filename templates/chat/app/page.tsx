import { redirect } from 'next/navigation'
import { connection } from 'next/server'

/** Each visit starts a chat, under an id that cannot be guessed. */
export default async function NewChat(): Promise<never> {
  await connection()
  redirect(`/chat/${crypto.randomUUID()}`)
}
