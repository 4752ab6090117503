import { createMarkdown } from 'markdown-with-components'
import { expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as readyMade from '../../../components/index.ts'

test('every example in the prompt renders with no diagnostic', async () => {
  const markdown = createMarkdown({ components: { ...readyMade } })
  const examples = [...markdown.prompt().matchAll(/^(`{3,})md\n(.*?)\n\1$/gms)].map(([, , example]) => example)
  expect(examples).toHaveLength(Object.keys(readyMade).length)
  for (const example of examples) expect(await markdown.check(example)).toEqual([])
})

test('each tag has its description, props and slots', () => {
  const component = () => null
  const chart = {
    component,
    children: 'none',
    description: 'A chart.',
    props: z.object({
      kind: z.enum(['bar', 'line']).describe('Its shape.').default('bar'),
      points: z.array(z.object({ x: z.int(), label: z.string().optional() })),
    }),
    example: '```\ncode\n```',
  }
  const term = {
    component,
    display: 'inline',
    slots: { hint: { required: true, props: mini.object({ to: mini.url() }) } },
  }
  const prompt = createMarkdown({ components: { chart, term } }).prompt()
  expect(prompt.slice(prompt.indexOf('## '))).toBe(`## x-chart

A chart. It takes no body.

- kind: "bar" | "line". Its shape.
- points (required): list of { x: integer, label?: string }

\`\`\`\`md
\`\`\`
code
\`\`\`
\`\`\`\`

## x-term

It stands inside a line of text.

- slot hint (required)
  - to (required): url
`)
})
