import { defineComponent } from 'markdown-with-components'
import type { ReactNode } from 'react'

function Kbd({ children }: { children: ReactNode }): ReactNode {
  return <kbd className="mdwc-kbd">{children}</kbd>
}

/** `<x-kbd>` */
export const kbd = defineComponent({
  component: Kbd,
  display: 'inline',
  description: 'A key on the keyboard, inside a line of text.',
  example: 'Save with <x-kbd>Ctrl</x-kbd> + <x-kbd>S</x-kbd>.',
})
