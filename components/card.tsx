import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'
import * as z from 'zod'
import { link } from './address.ts'

const cardProps = z.object({
  title: z.string().optional().describe('Shown above the body.'),
  href: link.optional().describe('Makes the title a link.'),
})

interface CardProps extends z.output<typeof cardProps> {
  header: ReactNode
  footer: ReactNode
  children: ReactNode
}

// The card as a whole is no link, since its body may hold links of its own.
function Card({ title, href, header, footer, children }: CardProps): ReactNode {
  return (
    <div className="mdwc-card">
      {header && <div className="mdwc-card-header mdwc-body">{header}</div>}
      <div className="mdwc-card-main">
        {(title || href) && <b className="mdwc-card-title">{href ? <a href={href}>{title || href}</a> : title}</b>}{' '}
        <div className="mdwc-body">{children}</div>
      </div>
      {footer && <div className="mdwc-card-footer mdwc-body">{footer}</div>}
    </div>
  )
}

/** `<x-card>` */
export const card = defineComponent({
  component: Card,
  props: cardProps,
  addresses: { href: 'link' },
  slots: { header: {}, footer: {} },
  description: 'A box with an optional title, header and footer.',
  example: `<x-card title="Morning ferry">
  <x-slot:header>Route 4</x-slot>
  Leaves the north pier at **07:40**.
  <x-slot:footer>No sailings in a gale.</x-slot>
</x-card>`,
})
