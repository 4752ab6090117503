import fc from 'fast-check'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import remarkDefinitionList from 'remark-definition-list'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { comparable, isMisreadByStock, syntaxFor, treeOf } from '../support/tree.js'
import { holds, indent } from './arbitraries.js'

/** What remark-parse does with these plugins and remark-gfm, plus the two rules for emphasis that we build in. */
function stockParser(plugins) {
  const data = unified().use(remarkGfm).use(plugins).freeze().data()
  const extensions = [cjkFriendlyExtension(), ...data.micromarkExtensions, gfmStrikethroughCjkFriendly()]
  return (source) => fromMarkdown(source, { extensions, mdastExtensions: data.fromMarkdownExtensions })
}

const INLINE = ['a', 'b c', '*d*', '`e`', '[f](/g)', '[r]', '~~h~~', 'www.i.example', 'j@k.example', '[', '`', '*']
const PLUGIN_INLINE = ['$l$', '$', ':m', ':n[*o* `p`]{q=r}', ':s[www.t.example]', 'u:v']
const words = fc.array(fc.constantFrom(...INLINE, ...PLUGIN_INLINE), { minLength: 1, maxLength: 5 })
const line = words.map((parts) => `w ${parts.join(' ')}`)

const { blocks } = fc.letrec((tie) => ({
  blocks: fc
    .tuple(fc.array(tie('block'), { minLength: 1, maxLength: 4 }), fc.constantFrom('\n', '\n\n', '\n\n'))
    .map(([list, gap]) => list.join(gap)),
  block: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    line,
    // Past the 1,000 characters from which a block is searched for dead ends.
    line.map((text) => `${text} ${'long '.repeat(210)}${text}`),
    fc
      .tuple(line, fc.integer({ min: 1, max: 12 }), fc.constantFrom('\n', '\n\n'))
      .map(([text, count, gap]) => Array(count).fill(`- ${text}`).join(gap)),
    fc.constantFrom(
      '# A',
      'A\n===',
      '```js\na\n\n:::\n$$\n```',
      '| a | b |\n|-|-|\n| $c$ | :d[e] |',
      '$$\na\n\n# b\n$$',
      '$$\n```\n$$',
      '::leaf[*a*]{b=c}',
      'Term\n: One\n: Two\n  lines',
      '[r]: /a',
      'a[^n]\n\n[^n]: b',
      ':::',
    ),
    tie('blocks').map((inner) => `:::tip\n${inner}\n:::`),
    tie('blocks').map((inner) => `:::::note[A *b*]\n${inner}\n:::::`),
    tie('blocks').map((inner) => `Term\n\n:   ${indent(inner, '    ').slice(4)}`),
    tie('blocks').map((inner) => `1. ${indent(inner, '   ').slice(3)}`),
    tie('blocks').map((inner) => inner.replace(/^/gm, '> ')),
  ),
}))

/** One in twenty is past the 24,000 characters from which a document is read in pieces. */
const documents = fc.oneof(
  { weight: 19, arbitrary: blocks },
  { weight: 1, arbitrary: blocks.map((text) => [text, text].join(`\n\n${'filler '.repeat(3500)}\n\n# B\n\n`)) },
)

test.each([
  ['remark-directive', [remarkDirective]],
  ['remark-math', [remarkMath]],
  ['remark-gfm', [remarkGfm]],
  ['remark-definition-list', [remarkDefinitionList]],
  ['remark-math and remark-directive', [remarkMath, remarkDirective]],
])('with %s, the tree is the one that stock remark gives', (_name, remarkPlugins) => {
  const syntax = syntaxFor({ remarkPlugins })
  const stock = stockParser(remarkPlugins)
  return holds(
    fc.property(documents, (source) => {
      fc.pre(!isMisreadByStock(source))
      expect(comparable(treeOf(source, undefined, syntax))).toEqual(comparable(stock(source)))
    }),
    300,
  )
})
