import { createMarkdown, defineComponent } from 'markdown-with-components'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { describeComponents, describeProps } from '../../../lib/shared/config/describe.ts'
import { toHtml } from '../../support/render.js'

/** The props that `<x-a …/>` gets, or its messages. */
async function outcome(props, attributes) {
  let got
  const component = (given) => {
    got = given
  }
  const markdown = createMarkdown({ components: { a: defineComponent({ component, props }) }, onError: 'inline' })
  const { content, diagnostics } = await markdown.render(`<x-a ${attributes}/>`)
  await toHtml(content)
  return got ?? diagnostics.map(({ code, message }) => `${code}: ${message}`).join('\n')
}

const field = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('text'), value: z.string() }),
  z.object({ kind: z.literal('count'), value: z.number(), most: z.number().optional() }),
])
const video = z.union([z.object({ id: z.string() }), z.object({ url: z.url() })])
const one = (schema) => z.object({ a: schema })

describe('the props that a tag gets', () => {
  test.each([
    [field, 'kind="text" value="5"', { kind: 'text', value: '5' }],
    [field, 'kind="count" value="5"', { kind: 'count', value: 5 }],
    [z.intersection(video, z.object({ start: z.number() })), 'id="7" start="7"', { id: '7', start: 7 }],
    [one(z.preprocess((value) => value === 'true', z.boolean())), 'a="true"', { a: true }],
    [one(z.preprocess((value) => value === true, z.boolean())), 'a="true"', { a: true }],
    [one(z.preprocess((value) => Number(value.trim()), z.number())), 'a="2"', { a: 2 }],
    [one(z.union([z.number(), z.url()])), 'a="200"', { a: 200 }],
    [one(z.union([z.number(), z.string()])), 'a="200"', { a: '200' }],
  ])('case %#', async (schema, attributes, props) => {
    expect(await outcome(schema, attributes)).toEqual(props)
  })
})

describe('what is wanted and what was given', () => {
  test.each([
    [field, 'kind="cuont" value="5"', /^invalid-prop: .*kind "text" or "count", not "cuont". Did you mean "count"\?$/],
    [field, 'kind="text" value="5" most="1"', /^unknown-prop: .*no most together with this kind and value/],
    [video, 'url="nowhere"', /^invalid-prop: .*"nowhere" for url/],
    [video, '', /^missing-prop: .*needs id/],
    [
      one(z.union([z.number(), z.boolean(), z.literal('auto')])),
      'a="atuo"',
      /a number, true or false or "auto" for a, not "atuo". Did you/,
    ],
    [one(z.union([z.boolean(), z.array(z.number())])), `:a="[1, 'b']"`, /a number for a\[1\], not "b"/],
    [one(z.date()), 'a="2026-01-02"', /z\.coerce\.date\(\)/],
  ])('case %#', async (schema, attributes, message) => {
    expect(await outcome(schema, attributes)).toMatch(message)
  })

  test.each([
    [z3.object({}), /not one from zod 3/],
    [z.string(), /not a zod string/],
  ])('of the schema itself, case %#', async (schema, message) => {
    await expect(outcome(schema, '')).rejects.toThrow(message)
  })
})

test('a change deep in a default does not reach the next render', async () => {
  const schema = z.object({ a: z.object({ b: z.array(z.number()) }).default({ b: [1] }) })
  ;(await outcome(schema, '')).a.b.push(2)
  expect(await outcome(schema, '')).toEqual({ a: { b: [1] } })
  const markdown = createMarkdown({ frontmatter: schema })
  ;(await markdown.render('')).frontmatter.a.b.push(2)
  expect((await markdown.render('')).frontmatter).toEqual({ a: { b: [1] } })
})

test('schemas with an id, and unions, are listed with their types', () => {
  const listed = (props) =>
    describeProps(describeComponents({ a: { props } })[0].props).map(
      ({ name, type, required }) => `${name}${required ? '' : '?'}: ${type}`,
    )
  const tone = z.enum(['a', 'b']).meta({ id: 'Tone' })
  expect(listed(z.object({ tone, all: z.array(tone).optional() }).meta({ id: 'Props' }))).toEqual([
    'tone: "a" | "b"',
    'all?: ("a" | "b")[]',
  ])
  expect(listed(field)).toEqual(['kind: "text" | "count"', 'value: string | number', 'most?: number'])
})
