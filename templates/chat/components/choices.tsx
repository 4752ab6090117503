import { defineComponent } from 'markdown-with-components'
import { z } from 'zod'
import { ChoiceButtons } from './choice-buttons.tsx'

export const choices = defineComponent({
  component: ChoiceButtons,
  props: z.object({
    options: z.array(z.string().min(1).max(80)).min(1).max(5),
  }),
  children: 'none',
  description: "Replies to pick from. A click sends one as the user's message.",
  example: `<x-choices :options="['Tell me more', 'Give an example']" />`,
})
