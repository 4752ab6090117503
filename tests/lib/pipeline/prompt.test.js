import { createMarkdown } from 'markdown-with-components'
import { expect, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as readyMade from '../../../components/index.ts'
import { toHtml } from '../../support/render.js'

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

- kind (default "bar"): "bar" | "line". Its shape.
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

test.each([
  [z.int().min(1).max(5).default(3), '- a (default 3): integer (at least 1, at most 5)'],
  [z.number().positive().multipleOf(2).optional(), '- a: number (more than 0, a multiple of 2)'],
  [z.number().int(), '- a (required): integer'],
  [z.string().startsWith('#').regex(/\d/), '- a (required): string (starts with "#", matches /\\d/)'],
  [z.array(z.string().max(80)).min(1), '- a (required): list of string (at most 80 characters) (at least 1 item)'],
  [mini._default(mini.string().check(mini.length(2)), 'en'), '- a (default "en"): string (exactly 2 characters)'],
])('a prop has its bounds and default: %#', (a, line) => {
  const components = { b: { component: () => null, props: z.object({ a }) } }
  expect(createMarkdown({ components }).prompt().split('\n')).toContain(line)
})

test("under parse: 'fences' it teaches the fence, and its examples are live", async () => {
  const markdown = createMarkdown({ components: { callout: readyMade.callout }, parse: 'fences' })
  const [, , example] = /^(`{3,})md\n(.*?)\n\1$/ms.exec(markdown.prompt())
  expect(markdown.prompt()).toContain('works only inside a code fence')
  expect(await toHtml((await markdown.render(example)).content)).toContain('mdwc-callout')
})
