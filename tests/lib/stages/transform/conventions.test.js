import { createHighlighter } from 'markdown-with-components/shiki'
import { describe, expect, test } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'
import { html, render } from '../../../support/render.js'

describe('in a fence', () => {
  const highlighted = (source) => html(source, { highlight: createHighlighter() })

  test.each(['js filename="a b.js"', 'js:a.js', 'js:a.js{1}'])('%s names the file', async (info) => {
    expect(await highlighted(`\`\`\`${info}\nlet a\n\`\`\``)).toMatch(
      /<figcaption>a( b)?\.js<.*language-js".*<span style/,
    )
  })

  test.each([
    ['js showLineNumbers', 0],
    ['showLineNumbers{8} {1}', 7],
  ])('%s numbers the lines', async (info, before) => {
    expect(await highlighted(`\`\`\`${info}\na\n\`\`\``)).toContain(
      `counter-reset:line ${before}" data-line-numbers=""`,
    )
  })

  test('notes in comments mark their lines, and are not shown', async () => {
    const output = await highlighted(
      '```js\na // [!code ++]\nb // why [!code --]\n// [!code highlight:2]\nc\nd\ne // [!code focus]\n"[!code ++]"\n```',
    )
    expect(output.match(/(?<=class="line")[^>]*/g)).toEqual([
      ' data-diff="add"',
      ' data-diff="remove"',
      ' data-marked=""',
      ' data-marked=""',
      ' data-focus=""',
      '',
    ])
    expect(output.replace(/<[^>]*>/g, '').replace(/ +$/gm, '')).toBe('a\nb // why\nc\nd\ne\n&quot;[!code ++]&quot;')
  })

  test('a store is asked in the place of Shiki', async () => {
    const kept = new Map()
    let made = 0
    const store = async (key, make) => kept.get(key) ?? kept.set(key, ++made && (await make())).get(key)
    const twice = () => html('```js\nlet a // [!code ++]\n```', { highlight: createHighlighter({ store }) })
    expect([await twice(), await twice(), made]).toEqual([
      ...Array(2).fill(await highlighted('```js\nlet a // [!code ++]\n```')),
      1,
    ])
  })
})

describe("GitHub's alerts", () => {
  const alerts = { alerts: 'box' }
  rendersAs([
    [
      'become the component',
      '> [!NOTE]\n> a *b*\n\n- > [!tip]\n  >\n  > c',
      '<Box {"type":"note"}><p>a <em>b</em></p></Box><ul><li><Box {"type":"tip"}><p>c</p></Box></li></ul>',
      alerts,
    ],
    [
      'need a marker that is typed as one, before a space',
      '> [!NOTE]a\n\n> \\[!NOTE]\n> b',
      '<blockquote><p>[!NOTE]a</p></blockquote><blockquote><p>[!NOTE]\nb</p></blockquote>',
      alerts,
    ],
    ['are off by default', '> [!NOTE]\n> a', '<blockquote><p>[!NOTE]\na</p></blockquote>'],
  ])
  test('need a registered component', () =>
    expect(render('', { alerts: 'bxo' })).rejects.toThrow('Did you mean "box"?'))
})

describe('a component that a plugin emits', () => {
  const emitting = (hName, hProperties) => ({
    remarkPlugins: [() => (tree) => void Object.assign(tree.children[1], { data: { hName, hProperties } })],
  })
  rendersAs([
    [
      'is rendered, with its props converted',
      'a\n\n---',
      '<p>a</p><Chart {"max":9,"grid":true}></Chart>',
      emitting('x-chart', { max: '9', grid: true }),
    ],
    [
      'gets no echo',
      'a\n\nb',
      '<p>a</p><Note {"title":"{{ $a }}&amp;"}>b</Note>',
      { ...emitting('x-note', { title: '{{ $a }}&amp;' }), data: { a: 1 } },
    ],
    ['may have a raw body', 'a\n\n*b*', '<p>a</p><Diagram {"raw":"b"}></Diagram>', emitting('x-diagram')],
  ])
  reports([
    ['has its props checked', 'a\n\nb', ['invalid-prop 3:1'], emitting('x-note', { tone: 'loud' })],
    ['its body', 'a\n\nb', ['unexpected-children 3:1'], emitting('x-chart')],
    ['its slots', 'a\n\nb', ['missing-slot 3:1'], emitting('x-dialog')],
    ['and its name', 'a\n\nb', ['unknown-component 3:1'], emitting('x-ntoe')],
  ])
})
