'use client'

import { type MouseEvent, type ReactNode, useState } from 'react'
import { watchAddress } from './youtube-address.ts'

function focus(frame: HTMLIFrameElement | null): void {
  frame?.focus()
}

/** It shows no thumbnail, since that would come from YouTube before the reader has asked for anything. */
export function YouTubePlayer({ id, start, title }: { id: string; start: number; title: string }): ReactNode {
  const [isPlaying, setPlaying] = useState(false)

  function play(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
    event.preventDefault()
    setPlaying(true)
  }

  return (
    <div className="mdwc-youtube">
      {isPlaying ? (
        <iframe
          ref={focus}
          src={`https://www.youtube-nocookie.com/embed/${id}?autoplay=1${start ? `&start=${start}` : ''}`}
          title={title}
          allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
          referrerPolicy="strict-origin-when-cross-origin"
        />
      ) : (
        <a href={watchAddress(id, start)} onClick={play}>
          <svg viewBox="0 0 64 64" width="64" height="64" aria-hidden="true">
            <circle cx="32" cy="32" r="32" fill="#fff" />
            <path d="M25 19v26l21-13z" fill="#18181b" />
          </svg>
          <b>{title}</b> <small>Plays from YouTube</small>
        </a>
      )}
    </div>
  )
}
