import { createMarkdown } from 'markdown-with-components'
import { describe, expect, test } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'
import { render, toHtml } from '../../../support/render.js'

class Id {
  #value
  constructor(value) {
    this.#value = value
  }
  toString() {
    return this.#value
  }
}

const data = {
  id: '1234567890123456789',
  next: '1234567890123456788',
  big: 1234567890123456789n,
  bigNext: 1234567890123456788n,
  five: 5n,
  here: new URL('https://a.example/'),
  same: new URL('https://a.example/'),
  there: new URL('https://b.example/'),
  mine: new Id('a'),
  yours: new Id('b'),
  noon: new Date('2026-03-01T12:00:00Z'),
  alsoNoon: new Date('2026-03-01T12:00:00Z'),
  never: new Date(Number.NaN),
  nobody: null,
  user: { name: 'A', boss: { name: 'B' } },
  fares: new Map([
    ['adult', 9],
    [12, { off: 4 }],
  ]),
}
const config = { logic: true, data }

test.each([
  ['$id == $next', false],
  ['$id > $next', true],
  ['$big == $bigNext', false],
  ['$big == $id', true],
  ['$big === $id', false],
  ['$id == 1234567890123456789', true],
  ['$id == 1234567890123456788', false],
  ['-1234567890123456788 > -1234567890123456789', true],
  ['$five === 5 && $five < 5.5', true],
  ['$here === $there', false],
  ['$here === $same', true],
  ["$here == 'https://a.example/'", true],
  ['$mine == $yours || $mine === $yours', false],
  ['$mine === $mine', true],
  ["$noon > '2026-03-01T13:30:00+02:00'", true],
  ["$noon == '2026-03-01 14:00 +0200'", true],
  ["$noon < '2026-03-01T12:00:00.5'", true],
  ["$noon > '2026-03-01'", true],
  ['$noon === $alsoNoon', true],
  ["'2026-03-01T13:30:00+02:00' < '2026-03-01T12:00:00Z'", true],
  ["$noon == 'soon' || $noon == null", false],
])('%s is %s', async (expression, expected) => {
  expect(await render(`{{ ${expression} }}`, config)).toMatchObject({ text: String(expected), diagnostics: [] })
})

test.each(["$noon < 'soon'", '$noon >= 5', '$never < $noon', '$mine <= $yours', '$user > 1'])(
  '%s is warned of, since the two have no order',
  async (expression) => {
    const { diagnostics } = await render(`a\n@if (${expression}) b @endif`, config)
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2, message: expect.stringContaining('no order') }])
  },
)

describe('paths', () => {
  rendersAs([
    ['?-> skips all steps after a null', "[{{ $nobody?->boss->name['a'] }}]", '<p>[]</p>', config],
    ['and goes on where there is a value', '{{ $user?->boss?->name }}', '<p>B</p>', config],
    ['the property before it may be left out', '[{{ $user->deputy?->name }}]', '<p>[]</p>', config],
    ['a Map is reached by its keys', '{{ $fares.adult }} {{ $fares[12]->off }}', '<p>9 4</p>', { data }],
    [
      'a written array and object keep their order',
      "@foreach ([2 => 0, 'a' => 0, 1 => 0] as $k => $v) {{ $k }} @endforeach @foreach ({ 9: 0, 8: 0 } as $k => $v){{ $k }}@endforeach",
      '<p>2  a  1  98</p>',
      config,
    ],
  ])
  reports([
    ['?-> hides no misspelt variable', '{{ $usr?->name }}', ['unknown-variable 1:1'], config],
    ['nor a misspelt property after it', '{{ $user?->nmae }}', ['unknown-variable 1:1'], config],
    ["a Map's own methods stay out of reach", '{{ $fares.size }}', ['unknown-variable 1:1'], config],
  ])
})

describe('labels are local first', () => {
  const partials = { own: '[b][r]\n\n[r]: /own\n', bare: '[c][r]\n', defines: '[r]: /shared/{{ $a }}\n' }
  const logic = { logic: { partials } }
  rendersAs([
    [
      "a partial with no definition takes the page's, not another partial's",
      "@include('own')\n\n@include('bare')\n\n[r]: /page",
      '<p><a href="/own">b</a></p><p><a href="/page">c</a></p>',
      logic,
    ],
    [
      'a pass takes the definition of a partial that it includes',
      "@foreach ([1, 2] as $a)\n![][r]\n\n@include('defines')\n@endforeach",
      '<p><img src="/shared/1" alt=""/></p><p><img src="/shared/2" alt=""/></p>',
      logic,
    ],
  ])

  test('each footnote has its own text and id', async () => {
    const source = 'a[^n]\n\n@foreach ([1, 2] as $a)\nb[^n]\n\n[^n]: pass {{ $a }}\n\n@endforeach\n[^n]: page'
    const { html } = await render(source, { logic: true })
    expect([...html.matchAll(/<li id="([^"]+)"><p>([\w ]+) </g)].map(([, id, text]) => `${id} ${text}`)).toEqual([
      'fn-n page',
      'fn-n~2 pass 1',
      'fn-n~3 pass 2',
    ])
  })

  test('the cache tells apart two texts that differ only in where their parts came from', async () => {
    const markdown = createMarkdown({ logic: { partials: { p: '[r]\n\n[r]: /b' } } })
    const addressIn = async (source) => /href="(.*?)"/.exec(await toHtml((await markdown.render(source)).content))[1]
    expect(await addressIn("[r]: /a\n\n@include('p')")).toBe('/b')
    expect(await addressIn('[r]: /a\n\n[r]\n\n[r]: /b')).toBe('/a')
  })
})
