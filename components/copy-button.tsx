'use client'

import { type MouseEvent, type ReactNode, useEffect, useState } from 'react'

/** The code as it would be typed: without the lines that a diff removes. */
function codeOf(block: Element | null): string {
  const copy = block?.cloneNode(true) as Element | undefined
  for (const line of copy?.querySelectorAll('[data-diff="remove"]') ?? []) line.remove()
  return copy?.textContent ?? ''
}

/** Copies the code block that stands before it. It shows only where scripts run. */
export function CopyButton(): ReactNode {
  const [label, setLabel] = useState('')
  useEffect(() => setLabel('Copy'), [])

  async function copy({ currentTarget }: MouseEvent<HTMLElement>): Promise<void> {
    try {
      await navigator.clipboard.writeText(codeOf(currentTarget.previousElementSibling))
      setLabel('Copied')
    } catch {
      setLabel('Could not copy')
    }
    setTimeout(setLabel, 2000, 'Copy')
  }

  if (!label) return null
  return (
    <button type="button" className="mdwc-copy" aria-live="polite" onClick={copy}>
      {label}
    </button>
  )
}
