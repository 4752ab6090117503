import type { ComponentProps, ReactNode } from 'react'
import { CopyButton } from './copy-button.tsx'

/** A code block with a button that copies it, for `elements: { pre: CodeBlock }`. */
export function CodeBlock(props: ComponentProps<'pre'>): ReactNode {
  return (
    <div className="mdwc-copyable">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <pre tabIndex={0} {...props} />
      <CopyButton />
    </div>
  )
}
