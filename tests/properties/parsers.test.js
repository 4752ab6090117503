import { Parser } from 'commonmark'
import fc from 'fast-check'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import { gfm } from 'micromark-extension-gfm'
import { expect, test } from 'vitest'
import { Evaluator } from '../../lib/shared/data/evaluator.ts'
import { createScope } from '../../lib/shared/data/path.ts'
import { DOCUMENT_START } from '../../lib/shared/diagnostics/report.ts'
import { DEFAULT_LIMITS } from '../../lib/shared/safety/limits.ts'
import { check, html } from '../support/render.js'
import { comparable, isMisreadByStock, TASK_AT_LINE_END, treeOf } from '../support/tree.js'
import { anything, blockLines, blocks, expressionSoup, holds, plainMarkdown, tagSoup } from './arbitraries.js'

test('Markdown with no tag gives the tree that stock micromark gives', () =>
  holds(
    fc.property(plainMarkdown, (source) => {
      // The next test compares lazy lines with another parser.
      fc.pre(!isMisreadByStock(source))
      const stock = fromMarkdown(source, {
        extensions: [cjkFriendlyExtension(), gfm(), gfmStrikethroughCjkFriendly()],
        mdastExtensions: [gfmFromMarkdown()],
      })
      expect(comparable(treeOf(source))).toEqual(comparable(stock))
    }),
    3000,
  ))

test("blocks nest as in CommonMark's reference parser, where micromark is no judge of us", () => {
  const KINDS = {
    block_quote: 'blockquote',
    item: 'listItem',
    html_block: 'html',
    code_block: 'code',
    thematic_break: 'thematicBreak',
  }
  const CONTAINERS = ['root', 'document', 'list', 'listItem', 'blockquote']
  const outline = (type, children) =>
    CONTAINERS.includes(type) ? [type === 'document' ? 'root' : type, ...children()] : type
  const ours = ({ type, children }) => outline(type, () => children.map(ours))
  const theirs = (node) =>
    outline(KINDS[node.type] ?? node.type, () => {
      const children = []
      for (let child = node.firstChild; child; child = child.next) children.push(theirs(child))
      return children
    })
  return holds(
    fc.property(blockLines, (source) => {
      expect(ours(treeOf(source))).toEqual(theirs(new Parser().parse(source)))
    }),
    3000,
  )
})

test('the shortcuts give the tree and the positions of the long way', () =>
  holds(
    fc.property(
      fc.oneof(
        plainMarkdown,
        anything,
        blocks,
        plainMarkdown.map((soup) => soup.replaceAll('\n\n', ' ') + ' long'.repeat(200)),
      ),
      (soup) => {
        const source = soup.replaceAll('\0', '\ufffd')
        fc.pre(!TASK_AT_LINE_END.test(source))
        expect(treeOf(source)).toEqual(treeOf(source, false))
      },
    ),
    2000,
  ))

test('an echo that a script makes text of stays one with the text around it', () => {
  expect(treeOf('a <script>]({{ $a }})').children[0].children.slice(2)).toMatchObject([
    { type: 'text', value: ']({{ $a }})', position: { start: { offset: 10 }, end: { offset: 21 } } },
  ])
})

test('the tag reader takes any text', () =>
  holds(
    fc.asyncProperty(tagSoup, async (source) => {
      for (const { message } of await check(source, { data: { a: 1 } })) expect(message).not.toContain('undefined')
    }),
  ))

test('an attribute gives back the text that was written into it', () =>
  holds(
    fc.asyncProperty(
      tagSoup,
      fc.constantFrom('"', "'"),
      fc.constantFrom('', 'a ', '<div>'),
      async (soup, quote, before) => {
        const text = soup.replace(/\n +/g, '\n')
        const written = text
          .replaceAll('&', '&amp;')
          .replaceAll(quote, `&#${quote.charCodeAt(0)};`)
          .replaceAll('{', '&lbrace;')
        expect(await html(`${before}<x-box a=${quote}${written}${quote}/>`)).toContain(
          `<Box ${JSON.stringify({ a: text })}>`,
        )
      },
    ),
  ))

test('the expression reader gives a value or its own error', () =>
  holds(
    fc.property(expressionSoup, fc.constantFrom(undefined, new Map()), (text, functions) => {
      const outcome = new Evaluator(DEFAULT_LIMITS, functions).evaluate(
        text,
        createScope({ a: { a: [1] } }),
        DOCUMENT_START,
      )
      expect('value' in outcome).toBe(!outcome.error)
    }),
    3000,
  ))

test('the expression reader agrees with JSON.parse', () =>
  holds(
    fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
      expect(JSON.stringify(new Evaluator(DEFAULT_LIMITS).evaluate(json, createScope({}), DOCUMENT_START).value)).toBe(
        JSON.stringify(JSON.parse(json)),
      )
    }),
  ))
