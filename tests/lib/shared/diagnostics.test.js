import { MarkdownError } from 'markdown-with-components'
import { describe, expect, test } from 'vitest'
import { rendersAs, reports } from '../../support/pairs.js'
import { check, html, render } from '../../support/render.js'

describe('one diagnostic for each mistake', () => {
  reports([
    ['a misspelt closing tag', '<x-note>\na\n</x-nite>', ['unexpected-closing-tag 3:1']],
    [
      'a misspelt closing tag on the same line',
      '<x-note>a</x-nite>\n\nb <x-kbd>c</x-kdb>',
      ['unexpected-closing-tag 1:10', 'unexpected-closing-tag 3:11'],
    ],
    ['a misspelt closing tag after text', '<x-note>\na</x-nite>\n\n    <x-nope/>', ['unexpected-closing-tag 2:2']],
    [
      'the closing tag of another slot',
      '<x-card>\n<x-slot:header>a</x-slot:foot-note>\n</x-card>',
      ['unexpected-closing-tag 2:17'],
    ],
    ['crossed tags', '<x-card>\n<x-note>\na\n</x-card>\n</x-note>', ['unclosed-tag 2:1']],
    ['a void tag left open', '<x-chart max="1">\n\nText.', ['unclosed-tag 1:1']],
    ['a raw body left open', '<x-diagram>\na', ['unclosed-tag 1:1']],
    ['an inline tag left open before a closed one', 'a <x-kbd>b\n\nc <x-kbd>d</x-kbd>', ['unclosed-tag 1:3']],
    ['a tag that its list item does not close', '- <x-note>\n\ntext\n\n</x-note>', ['unclosed-tag 1:3']],
    ['a tag over two cells', '| a | b |\n|-|-|\n| <x-kbd> | </x-kbd> |', ['unclosed-tag 3:3']],
    ['a pipe in a tag in a cell', '| a | b |\n|-|-|\n| <x-icon name="c|d"/> |', ['malformed-tag 3:3']],
    ['an open quote', '<x-note title="a>\nb\n</x-note>\n\n<x-note title="c">d</x-note>', ['malformed-tag 1:1']],
    ['a tag with no end', '<x-note title="a"\nSome text.\n</x-note>', ['malformed-tag 1:1']],
    ['a closing tag with no end', '<x-note>\na\n</x-note\n\nb', ['malformed-tag 3:1']],
    ['a broken tag with a body', '<x-note title=“a”>\nb\n</x-note>', ['malformed-tag 1:1']],
    ['a slot with no name', '<x-card><x-slot>a</x-slot></x-card>', ['malformed-tag 1:9']],
    ['a failed expression for a required prop', '<x-link :href="a()"/>', ['invalid-expression 1:9']],
    ['an unknown component with slots', '<x-nope a="b"><x-slot:c>d</x-slot></x-nope>', ['unknown-component 1:1']],
    [
      'a mistake inside an unknown component',
      '<x-nope>\n<x-link/>\n</x-nope>',
      ['unknown-component 1:1', 'missing-prop 2:1'],
    ],
    ['a slot twice', '<x-dialog><x-slot:title>a</x-slot><x-slot:title>b</x-slot></x-dialog>', ['duplicate-slot 1:35']],
    ['a slot outside any component', '<x-slot:title>a</x-slot>', ['unknown-slot 1:1']],
    ['a wrong prop on a slot', '<x-card><x-slot:header level="x">a</x-slot></x-card>', ['invalid-prop 1:24']],
    ['an attribute on a slot that takes none', '<x-card><x-slot:foot-note a="b"/></x-card>', ['unknown-prop 1:27']],
    ['an attribute that poses as the props of a slot', '<x-box asideProps="a"/>', ['unknown-prop 1:8']],
    ['a block in an inline component', '<x-kbd><x-note>a</x-note></x-kbd>', ['misplaced-component 1:8']],
    ['block HTML in an inline component', 'a <x-kbd><div>b</div></x-kbd>', ['misplaced-component 1:3']],
    [
      'a component between rows',
      '<table>\n<x-note>a</x-note>\n<tr><td>b</td></tr></table>',
      ['misplaced-component 2:1'],
    ],
    ['a component in SVG', '<svg><x-icon/></svg>', ['misplaced-component 1:6'], { html: 'allow' }],
    ['@verbatim closed only in code', '@verbatim\na `@endverbatim`', ['unclosed-tag 1:1']],
    ['white space and comments are no body', '<x-chart>\n  <!-- a -->\n  {{-- b --}}\n</x-chart>', []],
  ])
})

describe('positions', () => {
  reports([
    ['in a quote', '> <x-note\n>   tone="x"/>', ['invalid-prop 2:5']],
    ['after tabs', '<x-card>\n\t\t<x-note\ttone="x"/>\n</x-card>', ['invalid-prop 2:11']],
    [
      'in a template in a list',
      '- a\n  ```+parse\n  <b>\n    <x-note tone="x"/><blink>\n  ```',
      ['invalid-prop 4:13', 'unsafe-html 4:23'],
    ],
    ['in @blade in a quote', '> @blade\n>   <x-nope/>\n> @endblade', ['unknown-component 2:5']],
    ['of HTML in a quote', '> <div>\n>   a <blink>b', ['unsafe-html 2:7']],
    ['after CR line endings', 'a\r\r<x-nope/>', ['unknown-component 3:1']],
  ])
})

describe('messages', () => {
  test('show the place, the fix and the source', async () => {
    const error = await render('Tides.\n\n<x-note tone="wran">\na\n</x-note>', { file: 'content/tides.md' }).catch(
      (thrown) => thrown,
    )
    expect(error).toBeInstanceOf(MarkdownError)
    expect(error.message).toBe(`1 error in Markdown

content/tides.md:3:9 error invalid-prop
  <x-note> takes tone "calm" or "warn", not "wran". Did you mean "warn"?

  3 | <x-note tone="wran">
    |         ^^^^^^^^^^^
`)
    expect(error.diagnostics).toStrictEqual([
      {
        code: 'invalid-prop',
        severity: 'error',
        message: expect.any(String),
        file: 'content/tides.md',
        line: 3,
        column: 9,
      },
    ])
  })

  test.each([
    ['<x-ntoe/>', 'Did you mean <x-note>?'],
    ['<x-note tnoe="a"/>', 'Did you mean tone?'],
    ['<x-card><x-slot:haeder/></x-card>', 'Did you mean header?'],
    ['<x-note title=“a”/>', 'curly quote'],
    ['<x-note title="a”/>', 'curly quote'],
    ['<x-note\u00a0title="a"/>', 'no-break space'],
    ['<x-note title="a "b" c"/>', '&quot;'],
    ['<x-note title={"a"}/>', 'Braces hold no value'],
    ['<x-chart max=[9]/>', ':max="…"'],
    ['<x-note title/>', 'Give it a value'],
    ['<x-link/>', '<x-link> needs href.'],
    ['<x-chart :max="nine"/>', 'write $nine for data'],
  ])('%s says "%s"', async (source, words) => {
    expect((await check(source)).map(({ message }) => message)).toEqual([expect.stringContaining(words)])
  })

  test('cannot steer a terminal, and stay short on a long line', async () => {
    const { message } = await render(`${'a'.repeat(5000)}\u001b[2J <x-nope/> ${'b'.repeat(5000)}`).catch(
      (thrown) => thrown,
    )
    expect(message).not.toContain('\u001b')
    expect(message.length).toBeLessThan(600)
  })
})

describe("onError: 'inline'", () => {
  const onError = 'inline'
  rendersAs([
    [
      'marks the tag and keeps its body',
      '<x-link>*a*</x-link>',
      '<p><span data-markdown-error="missing-prop"><mark>Line 1:1: &lt;x-link&gt; needs href. Add href=&quot;…&quot; to the tag. </mark><em>a</em></span></p>',
      { onError },
    ],
  ])

  test.each([
    '<x-nope><x-slot:a>kept</x-slot></x-nope>',
    '<x-card><x-slot:nope>kept</x-slot></x-card>',
    '<x-card><x-slot:header level="x">kept</x-slot></x-card>',
    '<x-chart>kept</x-chart>',
    '<x-diagram a="b">kept</x-diagram>',
    '<x-note title=“kept”/>',
    '<x-note>\nkept',
    '</x-note> kept',
    '---\na: [\n---\nkept',
  ])('loses no text of %j', async (source) => {
    expect(await html(source, { onError })).toMatch(/data-markdown-error.*kept/s)
  })

  test('shows a limit in the place of the page', async () => {
    expect(await html('too long', { onError, limits: { maxBytes: 2 } })).toContain(
      'data-markdown-error="limit-exceeded"',
    )
  })
})
