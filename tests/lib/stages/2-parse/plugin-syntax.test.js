import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import { describe } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'

const directives = { remarkPlugins: [remarkDirective] }

describe("in a plugin's block", () => {
  rendersAs([
    [
      'a list renders',
      ':::tip\n- a\n- b\n- c\n- d\n:::',
      '<div><ul><li>a</li><li>b</li><li>c</li><li>d</li></ul></div>',
      directives,
    ],
    [
      'a loose list of links renders',
      `:::tip\n${'- [a](/b)\n\n'.repeat(6)}:::`,
      `<div><ul>${'<li><p><a href="/b">a</a></p></li>'.repeat(6)}</ul></div>`,
      directives,
    ],
    [
      'a tag may span the lines of a quote',
      ':::tip\n> <x-note\n> tone="calm">a</x-note>\n:::\n\nb',
      '<div><blockquote><Note {"tone":"calm"}>a</Note></blockquote></div><p>b</p>',
      directives,
    ],
    [
      '@verbatim works, also before a later one outside',
      ':::tip\n@verbatim {{ $a }} @endverbatim\n:::\n\n@verbatim {{ $b }} @endverbatim {{ $a }}',
      '<div><p>{{ $a }}</p></div><p>{{ $b }}  1</p>',
      { ...directives, data: { a: 1 } },
    ],
  ])
})

describe("the limits bound a plugin's blocks", () => {
  reports([
    ['in their depth', ':::a\n'.repeat(20), ['limit-exceeded 9:1'], { ...directives, limits: { maxDepth: 8 } }],
    [
      'in what their nesting reads again',
      `${':::a\n'.repeat(20)}${'word '.repeat(1000)}`,
      ['limit-exceeded 10:1'],
      { ...directives, limits: { maxMarks: 1000 } },
    ],
    ['in the markup of a label', `::a[${'a* _b '.repeat(1100)}]`, ['limit-exceeded 1:1'], directives],
    ['in the lists inside them', `:::a\n${'> '.repeat(200)}b`, ['limit-exceeded 2:201'], directives],
    [
      'in containers on one line',
      '[^a]: '.repeat(200),
      ['limit-exceeded 1:601'],
      { gfm: false, remarkPlugins: [remarkGfm] },
    ],
  ])
})

describe("a plugin's tree extension gets what stock remark gives it", () => {
  const withTreeExtension = (extension) =>
    function () {
      this.data().fromMarkdownExtensions = [extension]
    }
  const shoutCode = (tree) => {
    tree.children[0].value = `${tree.children[0].value.toUpperCase()}!`
  }
  const repeatSource = {
    exit: {
      paragraph(token) {
        this.stack.at(-1).children.push({ type: 'text', value: `(${this.sliceSerialize(token)})` })
        this.exit(token)
      },
    },
  }
  rendersAs([
    [
      'the body of a fence',
      '```\na\nb\n```',
      '<pre><code>A\nB!\n</code></pre>',
      { remarkPlugins: [withTreeExtension({ transforms: [shoutCode] })] },
    ],
    [
      'the text of a token',
      'a *b*',
      '<p>a <em>b</em>(a *b*)</p>',
      { remarkPlugins: [withTreeExtension(repeatSource)] },
    ],
  ])
})
