import { describe, expect, test } from 'vitest'
import { activeParts } from '../../support/dom.js'
import { isLongRun } from '../../support/long.js'
import { rendersAs, reports } from '../../support/pairs.js'
import { html, places, render } from '../../support/render.js'

const HOSTILE = [
  '<script>go()</script>',
  '<img src=x onerror=go()>',
  '<svg><script>go()</script><a xlink:href="javascript:go()">a</a><style>a{}</style><set onbegin=go() /></svg>',
  '<math><mtext><table><mglyph><style><img src=x onerror=go()>',
  '<noscript><p title="</noscript><img src=x onerror=go()>">',
  '<a href="\tjava&#10;script:go()" style="color:red">a</a>',
  '<picture><source srcset="/a.png 1x, javascript:go() 2x"><img src="data:image/svg+xml,a"></picture>',
  '<form><button formaction="javascript:go()"><input type="image"></form>',
  '<title>a</title><meta charset="a"><link rel="stylesheet" href="/a"><base href="/a">',
  '<iframe src="/a"></iframe><object data="/a"></object><embed src="/a">',
  '<template><script>go()</script></template>',
  '[a](javascript:go()) ![b](vbscript:go) <javascript:go()> [c][d]\n\n[d]: JAVASCRIPT:go()',
  '```"><script>go()</script>\na\n```',
]

const WAYS_IN = {
  'by itself': (text) => text,
  'in a body': (text) => `<x-note>\n${text}\n</x-note>`,
  'in a slot': (text) => `<x-card><x-slot:header>\n${text}\n</x-slot></x-card>`,
  'in a +parse fence': (text) => `~~~+parse\n${text}\n~~~`,
  'in @blade': (text) => `@blade\n${text}\n@endblade`,
  'in a broken tag': (text) => `<x-nope a=“${text}”>\n${text}`,
  'in a footnote': (text) => `a[^b]\n\n[^b]: ${text}`,
  'in an echo': (text) => `---\na: ${JSON.stringify(text)}\n---\n{{ $frontmatter.a }}`,
}

describe.each(['sanitize', 'escape', 'strip'])('html: %s', (mode) => {
  test.each(Object.entries(WAYS_IN))('nothing active gets in %s', async (_way, wrap) => {
    for (const text of HOSTILE)
      expect(activeParts(await html(wrap(text), { html: mode, onError: 'inline' })), text).toEqual([])
  })
})

test("the check for active content finds it under html: 'allow'", async () => {
  expect(activeParts(await html('<script></script><a href="data:a" style="top:0">', { html: 'allow' }))).toEqual([
    'script',
    'a[href]',
    'a[style]',
  ])
})

describe('the allow-list', () => {
  rendersAs([
    [
      'a scheme may be in capitals',
      '[a](HTTPS://b.example) <a href="MailTo:c@d.example">e</a>',
      '<p><a href="HTTPS://b.example">a</a> <a href="mailto:c@d.example">e</a></p>',
    ],
    ['ids stay unprefixed', '<a name="a" id="b"></a>', '<p><a name="a" id="b"></a></p>'],
    [
      'an input is a disabled checkbox or nothing',
      '<input type="checkbox"><input type="password">',
      '<p><input type="checkbox" disabled=""/></p>',
    ],
    [
      'a class cannot ride on an allowed one',
      '<code class="language-a\tfixed">b</code>',
      '<p><code class="language-a">b</code></p>',
    ],
    [
      'it can be extended',
      '<video src="/a.mp4" controls onplay="go()" data-b="c"></video> [d](tel:1) <code class="e">f</code>',
      '<p><video src="/a.mp4" controls="" data-b="c"></video> <a href="tel:1">d</a> <code class="e">f</code></p>',
      {
        sanitize: {
          elements: ['video'],
          attributes: { video: ['src', 'controls'], code: ['class'], '*': ['data-*'] },
          schemes: ['tel'],
        },
      },
    ],
    [
      'an added source is checked too',
      '<video poster="javascript:go()">',
      '<video></video>',
      { sanitize: { elements: ['video'], attributes: { video: ['poster'] } } },
    ],
  ])
  reports([
    ['a dropped attribute is reported', 'a <b class="c" onclick="d">e</b>', ['unsafe-html 1:3']],
    ['a dropped address is reported', 'a [b](javascript:c)', ['unsafe-html 1:3']],
    ['a tag that swallows its block is reported', '<div>a<b title="c\nd', ['unsafe-html 1:7']],
    ['a comment that swallows the file is reported', '<!-- a\n\nb', ['unsafe-html 1:1']],
    ['a handler is reported where HTML is allowed', '<b onclick="a">b</b>', ['unsafe-html 1:1'], { html: 'allow' }],
    ['ordinary HTML is not reported', '<!-- a -->\n<p align="center"><img src="/a.png" width="1"></p>', []],
  ])
})

describe('placeholders and special names', () => {
  rendersAs([
    [
      'nothing in HTML can stand for a component or code',
      '<x-icon/> `a` <span data-use="0" index="0">b</span><!--0-->',
      '<p><Icon></Icon> <code>a</code> <span data-use="0" index="0">b</span></p>',
      { html: 'allow' },
    ],
    [
      'a heading may be named constructor',
      '# constructor\n# __proto__',
      '<h1 id="constructor">constructor</h1><h1 id="proto"><strong>proto</strong></h1>',
    ],
    [
      'a key named __proto__ is a key',
      `<x-box :a="{'__proto__': {b: 1}}" constructor="c"/>`,
      '<Box {"a":{"__proto__":{"b":1}},"constructor":"c"}></Box>',
    ],
  ])

  test.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('%s is harmless everywhere', async (name) => {
    const source = `---\n${name}: {polluted: 1}\n---\n<x-${name}/>\n<x-card ${name}="a"><x-slot:${name}/></x-card>\n\n{{ $${name}.polluted }} <b ${name}="a">b</b>[^${name}]\n\n[^${name}]: c\n\n<${name}>d`
    const { diagnostics } = await render(source, { onError: 'inline', html: 'allow' })
    expect(diagnostics.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['unknown-component', 'unknown-prop', 'unknown-slot', 'unknown-variable']),
    )
    expect({}.polluted).toBeUndefined()
  })
})

describe('idPrefix', () => {
  test('covers footnotes, raw ids and the links to them', async () => {
    const output = await html('# É\n\na[^b] [c](#é) [d](#page) <a name="e" href="#e">f</a>\n\n[^b]: g', {
      idPrefix: 'p-',
    })
    expect(output.match(/(?:id|name|href|aria-describedby)="[^"]*"/g)).toEqual([
      'id="p-é"',
      'href="#p-fn-b"',
      'id="p-fnref-b"',
      'aria-describedby="p-footnote-label"',
      'href="#p-%C3%A9"',
      'href="#page"',
      'name="p-e"',
      'href="#p-e"',
      'id="p-footnote-label"',
      'id="p-fn-b"',
      'href="#p-fnref-b"',
    ])
  })
})

describe('limits', () => {
  const aliases = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`,
  ).join('\n')
  test.each([
    ['bytes', 'é'.repeat(1_100_000)],
    ['components', '<x-note>\n'.repeat(5000)],
    ['inline components', `a ${'<x-kbd>'.repeat(5000)}`],
    ['components in a template', `~~~+parse\n${'<x-note>'.repeat(5000)}`],
    ['HTML', '<div>'.repeat(50_000)],
    ['reopened HTML', `<p>${Array.from({ length: 90 }, (_, id) => `<b id=${id}>`).join('')}</p>${'<p>a'.repeat(3000)}`],
    ['attributes of HTML', `<div ${Array.from({ length: 5000 }, (_, id) => `a${id}`).join(' ')}>`],
    ['quotes', '>'.repeat(50_000)],
    ['lists on a line', `${'- '.repeat(isLongRun ? 25_000 : 500)}a`],
    ['lists by indentation', Array.from({ length: 500 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
    ['brackets', '['.repeat(25_000) + ']'.repeat(25_000)],
    ['emphasis', `${'*'.repeat(900)}a${'*'.repeat(900)}`],
    ['markup in a paragraph', '*a* '.repeat(12_500)],
    ['links that each read a long paragraph', '[a](b ('.repeat(900) + 'word '.repeat(200_000)],
    ['blank lines in a deep list', `${'- '.repeat(90)}a${'\n'.repeat(20_000)}b`],
    ['echoes of a long value', `---\na: ${'b'.repeat(60_000)}\n---\n${'{{ $frontmatter.a }}\n\n'.repeat(1000)}`],
    ['props of a long value', `---\na: ${'b'.repeat(60_000)}\n---\n${'<x-box :a="$frontmatter.a"/>\n'.repeat(1000)}`],
    ['references to a long address', `[a]: /${'b'.repeat(100_000)}\n\n${'[a]\n\n'.repeat(1000)}`],
    ['a long attribute that is reopened', `<p><b title="${'a'.repeat(100_000)}"></p>${'<p>a'.repeat(1000)}`],
    ['a long attribute that blocks split', `<p><b title="${'a'.repeat(100_000)}">${'a<x-chart/>'.repeat(1000)}`],
    ['lines', '\n'.repeat(1_000_000)],
    ['cells that short rows imply', `${'|a'.repeat(1000)}\n${'|-'.repeat(1000)}\n${'a\n'.repeat(1000)}`],
    ['bound values', `<x-box :a="${'['.repeat(50_000)}"/>`],
    ['signs in bound values', `<x-box :a="${'-'.repeat(50_000)}1"/>`],
    ['YAML', `---\na: ${'['.repeat(20_000)}\n---`],
    ['YAML aliases', `---\na0: &a0 [1]\n${aliases}\n---`],
    ['front matter', `---\n${'# a\n'.repeat(20_000)}---`],
  ])('%s', async (_name, source) => {
    expect((await places(source)).filter((place) => place.startsWith('limit-exceeded'))).toHaveLength(1)
  })

  test.each([
    ['100 components', `${'<x-note>\n'.repeat(100)}a\n${'</x-note>\n'.repeat(100)}`],
    ['100 quotes', `${'>'.repeat(100)} a`],
    ['100 elements', `${'<div>'.repeat(100)}a`],
    ['a table of 5,000 rows', `|a|b|c|d|e|f|\n${'|-'.repeat(6)}|\n${'|*a*|[b](/c)|`d`|1|2|3|\n'.repeat(5000)}`],
    ['deep markers in code', `~~~\n${'>'.repeat(500)}${'['.repeat(5000)}\n~~~`],
  ])('%s pass', async (_name, source) => {
    expect((await render(source)).diagnostics).toEqual([])
  })

  reports([['each can be set', '> > > a', ['limit-exceeded 1:5'], { limits: { maxDepth: 2 } }]])
})

test('a path reads nothing that an object inherits', async () => {
  const data = { user: Object.create({ token: 'secret' }) }
  expect(await html('{{ $user.token ?? "none" }}', { data, logic: true })).toBe('<p>none</p>')
})

test('an echo is not filled into srcdoc, where its value would be markup', async () =>
  expect(await html('<iframe srcdoc="{{ $a }}"></iframe>', { html: 'allow', data: { a: '<b>' } })).toBe(
    '<iframe srcDoc="{{ $a }}"></iframe>',
  ))
