'use client'

import { type ReactNode, use } from 'react'
import { Ask } from './ask.ts'

export function ChoiceButtons({ options }: { options: string[] }): ReactNode {
  const ask = use(Ask)
  return (
    <div className="choices">
      {[...new Set(options)].map((option) => (
        <button
          key={option}
          type="button"
          disabled={!ask}
          onClick={() => ask?.(option)}
        >
          {option}
        </button>
      ))}
    </div>
  )
}
