import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'
import * as z from 'zod'

const TITLES = {
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  danger: 'Danger',
}

const props = z.object({
  type: z
    .enum(['note', 'tip', 'important', 'warning', 'caution', 'danger'])
    .default('note')
    .describe('Sets the colour and the default title.'),
  title: z.string().optional().describe('Replaces the default title.'),
})

function Callout({ type, title, children }: z.output<typeof props> & { children: ReactNode }): ReactNode {
  return (
    <div className="mdwc-callout" data-type={type} role="note">
      <b className="mdwc-callout-title">{title ?? TITLES[type]}</b> <div className="mdwc-body">{children}</div>
    </div>
  )
}

/** `<x-callout>` */
export const callout = defineComponent({
  component: Callout,
  props,
  description: 'An aside that stands out from the text around it.',
  example: `<x-callout type="tip">
  Indent a body as deep as you like. It is still **Markdown**.
</x-callout>`,
})
