import fc from 'fast-check'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import { gfm } from 'micromark-extension-gfm'
import { expect, test } from 'vitest'
import { ExpressionError, evaluate } from '../../lib/data/expression.ts'
import { check, html } from '../support/render.js'
import { treeOf } from '../support/tree.js'
import { anything, blocks, expressionSoup, holds, plainMarkdown, tagSoup } from './arbitraries.js'

/** GFM's extension then gives the text an offset on one line and the number of another. */
const TASK_AT_LINE_END = /\[x\][ \t]*\n/

/** Without what no reader sees: the white space around an HTML block, and where a container is said to end. */
function comparable(tree) {
  return JSON.parse(JSON.stringify(tree), (key, value) => {
    if (value?.type === 'html') return { type: 'html', value: value.value.trim() }
    if (['root', 'list', 'listItem', 'blockquote', 'footnoteDefinition'].includes(value?.type))
      return { ...value, position: undefined }
    return key === 'data' ? undefined : value
  })
}

test('Markdown with no tag gives the tree that stock micromark gives', () =>
  holds(
    fc.property(plainMarkdown, (source) => {
      // Stock micromark loses a task marker under an empty item, also after definitions.
      fc.pre(!/[-*.)][ \t]*\n(?:[ \t>]*\[.*\]:[\s\S]*\n)?[ \t>]*\[x\]/.test(source))
      // It also pulls a lone tag on a lazy line into the container above.
      fc.pre(!/[->:*.)].*\n[ \t>]*<(\/?(a|b|br|span)\b[^>]*|\/pre)>[ \t]*(\n|$)/s.test(source))
      fc.pre(!TASK_AT_LINE_END.test(source))
      const stock = fromMarkdown(source, {
        extensions: [cjkFriendlyExtension(), gfm(), gfmStrikethroughCjkFriendly()],
        mdastExtensions: [gfmFromMarkdown()],
      })
      expect(comparable(treeOf(source))).toEqual(comparable(stock))
    }),
    3000,
  ))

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
    fc.property(expressionSoup, (text) => {
      try {
        evaluate(text, { a: { a: [1] } }, 100)
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError)
      }
    }),
    3000,
  ))

test('the expression reader agrees with JSON.parse', () =>
  holds(
    fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
      expect(JSON.stringify(evaluate(json, {}, 100))).toBe(JSON.stringify(JSON.parse(json)))
    }),
  ))
