import { createHighlighter } from 'markdown-with-components/shiki'
import { describe, expect, test } from 'vitest'
import * as components from '../../components/index.ts'
import { html, places } from '../support/render.js'

const config = { components }

test('the subpaths export these values and no others', async () => {
  expect(Object.keys(components).sort()).toEqual([
    'callout',
    'card',
    'details',
    'figure',
    'kbd',
    'steps',
    'tab',
    'tabs',
    'tweet',
    'youtube',
  ])
  expect(Object.keys(await import('markdown-with-components/shiki'))).toEqual(['createHighlighter'])
})

test.each(Object.entries(components))(
  'x-%s has a description, and an example that uses it',
  async (name, { description, example }) => {
    expect(description).toMatch(/\w+ \w+/)
    expect(example).toContain(`<x-${name}`)
    expect(await html(example, config)).toContain('class="mdwc-')
  },
)

describe('x-tweet', () => {
  test.each([
    [
      'https://twitter.com/example/status/2029164955038646272?s=20',
      /@example.*dateTime="2026-03-04T12:00:.*Mar 4, 2026/,
    ],
    ['https://mobile.x.com/Example_1/status/20', /@Example_1.*View post/],
    ['https://x.com/i/web/status/2029164955038646272', /^[^@]*Mar 4, 2026/],
  ])('reads %s', async (url, expected) => {
    expect(await html(`<x-tweet url="${url}">a</x-tweet>`, config)).toMatch(expected)
  })
})

describe('x-youtube', () => {
  test.each([
    ['id="aqz-KE-bpKQ"', ''],
    ['id="youtu.be/aqz-KE-bpKQ?t=1m30s"', '&amp;t=90s'],
    ['url="https://m.youtube.com/watch?feature=a&v=aqz-KE-bpKQ&t=5"', '&amp;t=5s'],
    ['url="https://www.youtube.com/shorts/aqz-KE-bpKQ" start="7"', '&amp;t=7s'],
    ['url="https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ"', ''],
  ])('reads %s', async (attributes, time) => {
    expect(await html(`<x-youtube ${attributes}/>`, config)).toContain(
      `href="https://www.youtube.com/watch?v=aqz-KE-bpKQ${time}"`,
    )
  })

  test('needs an id or an address', async () => {
    expect(await places('<x-youtube/>', config)).toEqual(['missing-prop 1:1'])
  })
})

test.each([
  '<x-card href="javascript:go()"/>',
  '<x-card href=" JAVA&#9;script:go()"/>',
  '<x-figure src="data:image/svg+xml,a" alt=""/>',
  '<x-tweet avatar="javascript:go()" url="https://x.com/example/status/20"/>',
  '<x-tweet url="https://x.com.a.example/example/status/20"/>',
  '<x-tweet url="javascript://x.com/example/status/20"/>',
  '<x-youtube url="https://a.example/watch?v=aqz-KE-bpKQ"/>',
  '<x-youtube url="https://www.youtube.com/embed/videoseries?list=a"/>',
  '<x-youtube url="https://www.youtube.com/embed/live_stream?channel=a"/>',
])('%s is refused', async (source) => {
  expect(await places(source, config)).toEqual([`invalid-prop 1:${source.indexOf(' ') + 2}`])
})

test('x-tabs keeps content that is in no tab', async () => {
  expect(await html('<x-tabs>\nkept\n<x-tab label="a">b</x-tab>\n</x-tabs>', config)).toMatch(
    /^<p>kept<\/p><div class="mdwc-tabs">/,
  )
})

describe('the Shiki highlighter', () => {
  const highlighted = (source) => html(source, { highlight: createHighlighter() })

  test('colours an embedded language, whatever was rendered before', async () => {
    const vue = '```vue\n<style lang="scss">\n$a: 1px; // b\n</style>\n```'
    const first = await highlighted(vue)
    await highlighted('```scss\na\n```\n```markdown\na\n```')
    expect(await highlighted(vue)).toBe(first)
    expect(first).toMatch(/<span style[^>]*>\/\/ b<\/span>/)
  })
  const textOf = (output) => output.replace(/<[^>]*>/g, '')

  test.each([
    ['php', 'echo $a;'],
    ['blade', '@if ($a) b @endif'],
    ['JS', 'let a\n\n\tb'],
  ])('colours %s in light and dark, and keeps its text', async (language, code) => {
    const output = await highlighted(`\`\`\`${language}\n${code}\n\`\`\``)
    expect(output).toMatch(/<span style="color:light-dark\(#\w+,#\w+\)">/)
    expect(textOf(output)).toBe(code)
  })

  test.each(['nope', 'constructor', '__proto__', ''])('shows "%s" as plain text', async (language) => {
    expect(await highlighted(`\`\`\`${language}\n<a>\n\`\`\``)).toMatch(/><span class="line">&lt;a&gt;<\/span><\/code>/)
  })

  test.each(['js title="<a> {1}" {2,4-999999999999}', "js{2, 4-5} title='<a> {1}'", '{2,4-5} title="<a> {1}"'])(
    'reads %s',
    async (info) => {
      const output = await highlighted(`\`\`\`${info}\na\nb\nc\nd\ne\n\`\`\``)
      expect(output).toContain('<figcaption>&lt;a&gt; {1}</figcaption>')
      expect(output.match(/class="line"[^>]*/g).map((line) => line.includes('data-marked'))).toEqual([
        false,
        true,
        false,
        true,
        true,
      ])
    },
  )

  test('+parse wins over it', async () => {
    expect(await highlighted('```blade +parse\n<b>a</b>\n```')).toBe('<b>a</b>')
  })
})
