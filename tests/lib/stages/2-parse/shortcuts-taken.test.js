// The other tests show that the shortcuts change no result, which is also true of one that never runs.

import { createMarkdown } from 'markdown-with-components'
import { fromMarkdown } from 'mdast-util-from-markdown'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { readYaml } from '../../../../lib/stages/1-decode/frontmatter/yaml.ts'
import { avoidingDeadEnds } from '../../../../lib/stages/2-parse/shortcuts/dead-ends.ts'
import { compilePlain } from '../../../../lib/stages/2-parse/shortcuts/plain-lines.ts'

vi.mock('mdast-util-from-markdown', { spy: true })
vi.mock('../../../../lib/stages/1-decode/frontmatter/yaml.ts', { spy: true })
vi.mock('../../../../lib/stages/2-parse/shortcuts/dead-ends.ts', { spy: true })
vi.mock('../../../../lib/stages/2-parse/shortcuts/plain-lines.ts', { spy: true })
beforeEach(() => vi.clearAllMocks())

const check = (source, remarkPlugins) => createMarkdown({ remarkPlugins }).check(source)
const textsGivenToMicromark = () => fromMarkdown.mock.calls.map(([text]) => text)
const LONG_DOCUMENT = `# A\n\n${'word '.repeat(5000)}\n\n`.repeat(3)
const LONG_BLOCK = `*a* ${'word '.repeat(300)}`

test('the body of a fence reaches micromark as one line', async () => {
  await check('```\na\nb\n```')
  expect(textsGivenToMicromark()).toEqual(['```\nxxx\n```'])
})

test('a long document is read in pieces', async () => {
  await check(LONG_DOCUMENT)
  expect(textsGivenToMicromark()).toHaveLength(3)
})

test.each([[[]], [[remarkMath]]])('a plain line is not read for inline markup, with plugins %j', async (plugins) => {
  await check('a\n\n*b*', plugins)
  expect(compilePlain).toHaveBeenCalledOnce()
})

test('a long block is searched for dead ends, and a short one is not', async () => {
  await check(`*b*\n\n${LONG_BLOCK}`)
  expect(avoidingDeadEnds).toHaveBeenCalledOnce()
})

describe('bare addresses', () => {
  const emailConstruct = () => {
    const [, { extensions }] = fromMarkdown.mock.lastCall
    const all = extensions.flatMap(({ text = {} }) => Object.values(text).flat())
    return all.find(({ name }) => name === 'emailAutolink')
  }

  test('are not looked for in a text with no sign of one', async () => {
    await check('a b')
    expect(emailConstruct()).toBeUndefined()
  })

  test('are tried only at a word that starts like one', async () => {
    await check('a b@c.example')
    const isTriedAt = (offset) => emailConstruct().previous.call({ now: () => ({ offset }) }, ' '.charCodeAt(0))
    expect([isTriedAt(0), isTriedAt(2)]).toEqual([false, true])
  })
})

test('flat front matter and a simple first paragraph need no parser', async () => {
  expect(await createMarkdown().read('---\ntitle: A\n---\nb *c*')).toMatchObject({ excerpt: 'b c' })
  expect(readYaml).not.toHaveBeenCalled()
  expect(fromMarkdown).not.toHaveBeenCalled()
})

test("under a plugin's own syntax, micromark reads the whole text in its own way", async () => {
  const source = `${LONG_DOCUMENT}a\n\n${LONG_BLOCK}`
  await check(source, [remarkDirective])
  expect(textsGivenToMicromark()).toEqual([source])
  expect(compilePlain).not.toHaveBeenCalled()
  expect(avoidingDeadEnds).not.toHaveBeenCalled()
})
