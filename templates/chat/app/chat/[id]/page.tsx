import Link from 'next/link'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { Chat } from '../../../components/chat.tsx'
import { chatId, loadChat } from '../../_server/chats.ts'
import { chosenModel } from '../../_server/model.ts'

interface Props {
  params: Promise<{ id: string }>
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const { id } = await params
  if (!chatId.safeParse(id).success) notFound()
  return (
    <>
      <header className="top">
        <h1>My chat</h1>
        <span>{chosenModel().name}</span>
        <Link href="/" prefetch={false}>
          New chat
        </Link>
      </header>
      <Chat key={id} id={id} history={await loadChat(id)} />
    </>
  )
}
