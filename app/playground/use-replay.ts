import { useEffect, useState } from 'react'

const CHARACTERS_A_PIECE = 6
const MILLISECONDS_A_PIECE = 50

export interface Replay {
  /** As much of the source as has arrived. */
  text: string
  isPlaying: boolean
  toggle(): void
}

/** Gives a source piece by piece, as a language model would. An edit ends the replay. */
export function useReplay(source: string): Replay {
  const [progress, setProgress] = useState<{ source: string; length: number }>()
  const isPlaying = progress?.source === source && progress.length < source.length

  useEffect(() => {
    if (!isPlaying) return
    const advance = (): void => setProgress((now) => now && { ...now, length: now.length + CHARACTERS_A_PIECE })
    const timer = setInterval(advance, MILLISECONDS_A_PIECE)
    return () => clearInterval(timer)
  }, [isPlaying])

  return {
    text: isPlaying ? source.slice(0, progress.length) : source,
    isPlaying,
    toggle: () => setProgress(isPlaying ? undefined : { source, length: 0 }),
  }
}
