import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'

function Steps({ children }: { children: ReactNode }): ReactNode {
  return <div className="mdwc-steps mdwc-body">{children}</div>
}

/** `<x-steps>` */
export const steps = defineComponent({
  component: Steps,
  description: 'Shows a numbered list, or a run of ### headings, as steps.',
  example: `<x-steps>
  1. Buy a ticket at the **north** pier.
  2. Board ten minutes before it sails.
</x-steps>`,
})
