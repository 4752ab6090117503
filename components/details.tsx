import { defineComponent } from 'markdown-with-components'
import type { ElementType, ReactNode } from 'react'
import * as z from 'zod'
import { DetailsBox } from './details-box.tsx'

const props = z.object({
  title: z.string().default('Details').describe('What is shown while it is folded.'),
  open: z.boolean().default(false).describe('Starts unfolded.'),
})

type DetailsProps = z.output<typeof props> & { children: ReactNode }

function detailsIn(Box: ElementType): (props: DetailsProps) => ReactNode {
  return function Details({ title, open, children }) {
    return (
      <Box className="mdwc-details" open={open}>
        <summary>{title}</summary> <div className="mdwc-body">{children}</div>
      </Box>
    )
  }
}

/** `<x-details>` */
export const details = defineComponent({
  component: detailsIn(DetailsBox),
  fallback: detailsIn('details'),
  props,
  description: 'A block that the reader can unfold. It needs no JavaScript.',
  example: `<x-details title="What if the ferry is full?">
  Another leaves **forty minutes** later.
</x-details>`,
})
