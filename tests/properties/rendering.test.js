import fc from 'fast-check'
import { createMarkdown, MarkdownError } from 'markdown-with-components'
import { expect, test } from 'vitest'
import { activeParts, browserTree, reactTree } from '../support/dom.js'
import { components, html, render, toHtml } from '../support/render.js'
import { anything, blocks, holds, indent } from './arbitraries.js'

const data = { a: '<i>' }
const modes = fc.constantFrom('sanitize', 'allow', 'escape', 'strip')

test('any input renders or gives a MarkdownError with places in the file, and React never throws', () =>
  holds(
    fc.asyncProperty(
      anything,
      modes,
      fc.constantFrom('everywhere', 'fences'),
      fc.boolean(),
      async (source, mode, parse, gfm) => {
        const outcome = await render(source, { html: mode, parse, gfm, data }).catch((error) => error)
        if (outcome instanceof Error && !(outcome instanceof MarkdownError)) throw outcome
        const lines = source.split('\n')
        for (const { line, column } of outcome.diagnostics)
          expect(column).toBeLessThanOrEqual(lines[line - 1].length + 1)
      },
    ),
  ))

test('a browser builds the tree that React was given', () =>
  holds(
    fc.asyncProperty(anything, modes, async (source, mode) => {
      // In SVG and MathML the text of a script is given to React escaped.
      fc.pre(mode !== 'allow' || !/<(svg|math|select)>.*<(script|style)>/s.test(source))
      const { content } = await createMarkdown({ components, html: mode, onError: 'inline' }).render(
        source.toWellFormed(),
        { data },
      )
      expect(browserTree(await toHtml(content))).toEqual(reactTree(content))
    }),
  ))

test('default output holds nothing active', () =>
  holds(
    fc.asyncProperty(anything, async (source) => {
      const { content } = await render(source, { onError: 'inline', data })
      expect(activeParts(await toHtml(content))).toEqual([])
    }),
  ))

test('a word goes missing only in something that is meant to hide it, or with a warning that says so', () =>
  holds(
    fc.asyncProperty(anything, anything, async (before, after) => {
      const source = `${before}\n\nword\n\n${after}`
      fc.pre(!/<!--|\{\{--|<\?|\[\^n\]:/.test(before))
      const { html: output, diagnostics } = await render(source, { onError: 'inline', frontmatter: false, data })
      const wordLine = before.split('\n').length + 2
      const saysSo = ({ line, message }) => line < wordLine && /dropped with its content|never ends, so/.test(message)
      if (!diagnostics.some(saysSo)) expect(output).toContain('word')
    }),
    1200,
  ))

test('code comes out exactly as it went in', () => {
  const around = fc.constantFrom(
    (fence) => fence,
    (fence) => `<x-note>\n${indent(fence, '\t')}\n</x-note>`,
    (fence) => `<div>\n<x-card><x-slot:header>\n${indent(fence, '      ')}\n</x-slot></x-card></div>`,
    (fence) => `- <x-note>\n${indent(fence, '    ')}\n  </x-note>`,
  )
  return holds(
    fc.asyncProperty(anything, around, async (soup, wrap) => {
      const code = soup.replaceAll('\0', '')
      const seen = []
      await render(wrap(`${'~'.repeat(99)}\n${code}\n${'~'.repeat(99)}`), { highlight: (text) => void seen.push(text) })
      expect(seen).toEqual([code])
    }),
  )
})

test('indenting a body changes nothing', () =>
  holds(
    fc.asyncProperty(
      blocks,
      fc.constantFrom(' ', '   ', '    ', '\t', '\t\t', ' '.repeat(10)),
      async (body, prefix) => {
        // A tab is as wide as its column makes it, which a list's own indentation depends on.
        fc.pre(prefix.startsWith('\t') || prefix.length % 4 === 0 || !body.includes('\t'))
        expect(await html(`<x-card>\n${indent(body, prefix)}\n</x-card>`)).toBe(
          await html(`<x-card>\n${body}\n</x-card>`),
        )
      },
    ),
  ))
