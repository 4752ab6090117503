import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'
import * as z from 'zod'

const props = z.object({
  title: z.string().default('Details').describe('What is shown while it is folded.'),
  open: z.boolean().default(false).describe('Starts unfolded.'),
})

function Details({ title, open, children }: z.output<typeof props> & { children: ReactNode }): ReactNode {
  return (
    <details className="mdwc-details" open={open}>
      <summary>{title}</summary> <div className="mdwc-body">{children}</div>
    </details>
  )
}

/** `<x-details>` */
export const details = defineComponent({
  component: Details,
  props,
  description: 'A block that the reader can unfold. It needs no JavaScript.',
  example: `<x-details title="What if the ferry is full?">
  Another leaves **forty minutes** later.
</x-details>`,
})
