'use client'

import { type MouseEvent, type ReactNode, useState } from 'react'

/** Copies the code block that stands before it. */
export function CopyButton(): ReactNode {
  const [label, setLabel] = useState('Copy')

  async function copy({ currentTarget }: MouseEvent<HTMLElement>): Promise<void> {
    try {
      await navigator.clipboard.writeText(currentTarget.previousElementSibling?.textContent ?? '')
      setLabel('Copied')
    } catch {
      setLabel('Could not copy')
    }
    setTimeout(setLabel, 2000, 'Copy')
  }

  return (
    <button type="button" className="copy needs-script" aria-live="polite" onClick={copy} data-pagefind-ignore="">
      {label}
    </button>
  )
}
