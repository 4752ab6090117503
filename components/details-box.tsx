'use client'

import { type ComponentProps, type ReactNode, useRef } from 'react'
import { useReveal } from './use-reveal.ts'

function unfold(_target: Element, box: Element): void {
  box.setAttribute('open', '')
}

/** A `details` that unfolds for a link into it. A browser does that by itself, but not when a router follows the link. */
export function DetailsBox(props: ComponentProps<'details'>): ReactNode {
  const box = useRef<HTMLDetailsElement>(null)
  useReveal(box, unfold)
  // The browser may have unfolded it before React takes over.
  return <details ref={box} suppressHydrationWarning {...props} />
}
