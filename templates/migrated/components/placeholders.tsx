// What stands in for the parts of the old site that have not come over yet.

import {
  type ComponentDefinition,
  defineComponent,
} from 'markdown-with-components'
import { Children, type ReactNode } from 'react'
import { z } from 'zod'

/** `<x-todo note="…" />` is always a mistake, so that `npm run check` lists it. */
export const todo = defineComponent({
  component: () => null,
  props: z.object({ note: z.string() }).superRefine(({ note }, context) => {
    context.addIssue({ code: 'custom', message: `TODO: ${note}` })
  }),
  children: 'none',
})

/** Shows a component's title, slots and body. One with none shows its name. */
export function placeholder(
  name: string,
  display: 'inline' | 'block',
  ...slots: string[]
): ComponentDefinition {
  const Box = display === 'inline' ? 'span' : 'div'

  function Placeholder(props: Record<string, unknown>): ReactNode {
    const { text, title, label, description, href, children } = props
    const heading = [text, title, label].find(isText)
    const parts = [...slots.map((slot) => props[slot]), children] as ReactNode[]
    const words = heading ?? (parts.some(Boolean) && !href ? undefined : name)
    return (
      <Box className="placeholder" data-component={name}>
        {words && <b>{isText(href) ? <a href={href}>{words}</a> : words} </b>}
        {isText(description) && `${description} `}
        {Children.toArray(parts)}
      </Box>
    )
  }

  return defineComponent({
    component: Placeholder,
    props: z.looseObject({}),
    display,
    slots: Object.fromEntries(slots.map((slot) => [slot, {}])),
  })
}

function isText(value: unknown): value is string {
  return typeof value === 'string'
}
