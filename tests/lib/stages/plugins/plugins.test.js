import rehypeShiki from '@shikijs/rehype'
import { createElement } from 'react'
import { MarkdownAsync } from 'react-markdown'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeExternalLinks from 'rehype-external-links'
import rehypeKatex from 'rehype-katex'
import rehypePrettyCode from 'rehype-pretty-code'
import rehypeRaw from 'rehype-raw'
import remarkBreaks from 'remark-breaks'
import remarkDefinitionList, { defListHastHandlers } from 'remark-definition-list'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkSmartypants from 'remark-smartypants'
import remarkToc from 'remark-toc'
import { describe, expect, test } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'
import { html, render, toHtml } from '../../../support/render.js'

describe('published plugins', () => {
  test('remark-math and rehype-katex work in bodies, and their MathML and styles survive', async () => {
    const source = '<x-note title="$a$">\n    Is $x^2$\n\n    $$\n    \\sqrt{y}\n    $$\n</x-note>\n\n```math\nz\n```'
    const { html: output, diagnostics } = await render(source, {
      remarkPlugins: [remarkMath],
      rehypePlugins: [rehypeKatex],
    })
    expect(output).toMatch(/^<Note \{"title":"\$a\$"\}><p>Is <span class="katex">.*<msup>.*style="height/s)
    expect(output.match(/class="katex-display"/g)).toHaveLength(2)
    expect(output).toContain('<svg')
    expect(diagnostics).toEqual([])
  })

  test('rehype-pretty-code reads blocks and their meta, and wins over highlight', async () => {
    const config = { rehypePlugins: [[rehypePrettyCode, { theme: 'min-light' }]], highlight: () => 'highlighted' }
    const output = await html('<x-note>\n```js title="a.js"\nlet a = "<x-nope/>"\n```\n</x-note>', config)
    expect(output).toMatch(/^<Note><figure .*>a\.js<\/figcaption>.*style="color:#.*&lt;x-nope\/&gt;/)
  })

  rendersAs([
    [
      'remark-smartypants changes bodies, and no prop, raw body or code',
      `<x-note title='"a"'>"b" \`"c"\`</x-note>\n<x-diagram>"d"</x-diagram>`,
      '<Note {"title":"\\"a\\""}>“b” <code>&quot;c&quot;</code></Note><Diagram {"raw":"\\"d\\""}></Diagram>',
      { remarkPlugins: [remarkSmartypants] },
    ],
    [
      'rehype-external-links sees slots and raw HTML',
      '<x-dialog><x-slot:title>[a](https://b.example)</x-slot><a href="https://c.example">d</a></x-dialog>',
      '<Dialog><slot:title><a href="https://b.example" rel="nofollow" target="_blank">a</a></slot:title><a href="https://c.example" rel="nofollow" target="_blank">d</a></Dialog>',
      { rehypePlugins: [[rehypeExternalLinks, { target: '_blank' }]] },
    ],
    [
      'rehype-autolink-headings finds ids, which are then prefixed',
      '<x-note>\n# A\n</x-note>',
      '<Note><h1 id="p-a"><a href="#p-a">A</a></h1></Note>',
      { rehypePlugins: [[rehypeAutolinkHeadings, { behavior: 'wrap' }]], idPrefix: 'p-' },
    ],
    [
      'remark-gfm and rehype-raw, left over from react-markdown, do no harm',
      '<x-note tone="calm">\n| a |\n|-|\n| ~~`b`~~ |\n</x-note>',
      '<Note {"tone":"calm"}><table><thead><tr><th>a</th></tr></thead><tbody><tr><td><del><code>b</code></del></td></tr></tbody></table></Note>',
      { remarkPlugins: [remarkGfm], rehypePlugins: [rehypeRaw] },
    ],
  ])
})

describe('plugins do what they do in react-markdown', () => {
  test.each([
    [
      '@shikijs/rehype',
      '- a\n  ```js\n  let b\n  ```',
      { rehypePlugins: [[rehypeShiki, { theme: 'nord', langs: ['js'] }]] },
    ],
    ['remark-gfm with options', '~a~ ~~b~~', { remarkPlugins: [[remarkGfm, { singleTilde: false }]] }],
    ['remark-math', '$$0<x-a > b$$ and $c<x-d$', { remarkPlugins: [remarkMath] }],
    [
      'remark-definition-list',
      `${'a\n\n'.repeat(20)}Tide\nEbb\n: The *sea* moves.\n: Twice\n  a day.\n\nPier\n\n: A place.\n\n    - to wait`,
      { remarkPlugins: [remarkDefinitionList], remarkRehypeOptions: { handlers: defListHastHandlers } },
    ],
  ])('%s', async (_name, source, config) => {
    const bare = (output) => output.replace(/(?<=>)\n|\n(?=<)/g, '')
    expect(bare(await html(source, config))).toBe(
      bare(await toHtml(await MarkdownAsync({ ...config, children: source }))),
    )
  })

  const math = { remarkPlugins: [remarkMath], data: { p: 5 } }
  rendersAs([
    ['a price before an echo is no formula', `It costs $\{{ $p }}`, '<p>It costs $5</p>', math],
    [
      'nor are two prices in tags',
      '<x-kbd>$5</x-kbd> or <x-kbd>$9</x-kbd>',
      '<p><Kbd>$5</Kbd> or <Kbd>$9</Kbd></p>',
      math,
    ],
    [
      "remark-toc's link reaches a heading with an icon",
      '# Contents\n# A <x-icon/>',
      '<h1 id="contents">Contents</h1><ul><li><a href="#a">A <Icon></Icon></a></li></ul><h1 id="a">A <Icon></Icon></h1>',
      { remarkPlugins: [remarkToc] },
    ],
    [
      'remark-smartypants starts afresh in each body',
      'a\n\n<x-card><x-slot:header>"b"</x-slot>"c"</x-card>',
      '<p>a</p><Card {"headerProps":{}}><slot:header>“b”</slot:header>“c”</Card>',
      { remarkPlugins: [remarkSmartypants] },
    ],
    [
      'remark-breaks adds none for a comment line or beside a block',
      'a\n{{-- b --}}\nc <x-note>d</x-note>\ne',
      '<p>a<br/>\nc</p><Note>d</Note><p>e</p>',
      { remarkPlugins: [remarkBreaks] },
    ],
  ])
})

describe('any plugin', () => {
  const addHtml = () => async (tree) => {
    tree.children.push({ type: 'html', value: '<video class="a"></video>' })
  }
  const copyAll = () => (tree) => ({ ...tree, children: tree.children.map(({ type, value }) => ({ type, value })) })
  const complain = (method) => () => (tree, file) => void file[method]('No.', tree.children[1])

  rendersAs([
    [
      "keeps its own HTML, while the author's is sanitised",
      '<video class="b"></video>',
      '<p></p><video class="a"></video>',
      { remarkPlugins: [addHtml] },
    ],
    ["does not launder the author's HTML by copying it", '<script>go()</script>', '', { remarkPlugins: [copyAll] }],
    [
      'leaves untouched code to highlight',
      '```a b\nc\n```',
      '<b>a b c</b>',
      {
        rehypePlugins: [() => () => {}],
        highlight: (...parts) => createElement('b', null, `${parts[1]} ${parts[2]} ${parts[0]}`),
      },
    ],
  ])

  reports([
    [
      'reports with file.message',
      '---\na: b\n---\nc\n\nd',
      ['plugin-message 6:1'],
      { remarkPlugins: [complain('message')] },
    ],
  ])

  test('fails the render with file.fail', async () => {
    await expect(html('a\n\nb', { remarkPlugins: [complain('fail')] })).rejects.toThrow(
      '3:1 error plugin-message\n  No.',
    )
  })
})
