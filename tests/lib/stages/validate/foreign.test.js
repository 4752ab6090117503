import { readFileSync } from 'node:fs'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { longTest } from '../../../support/long.js'
import { check } from '../../../support/render.js'

const foreign = async (source, config) => (await check(source, config)).filter(({ code }) => code === 'foreign-syntax')

test.each([
  ["import { A,\n  B } from '@/a'", '1:1', 'Remove it'],
  ["a\n\nimport './a.css';", '3:1', 'mdwc migrate'],
  ['export const meta = { a: 1 }', '1:1', 'front matter'],
  ['a {/* *b* */}', '1:3', '{{-- … --}}'],
  ['<Tabs.Tab>\n\na\n\n</Tabs.Tab>', '1:1', '<x-tabs.tab>'],
  ['- a <CodeTabs items={[1]} />', '1:5', '<x-code-tabs>'],
  ['<FAQ />', '1:1', '<x-faq>'],
  ['<div style={{ top: 0 }}>a</div>', '1:1', 'style="…"'],
  ['a {props.name}', '1:3', '{{ $path }}'],
  ['<x-note title={a}/>', '1:9', ':title="$path"'],
  ['{% callout type="a" %}\nb\n{% /callout %}', '1:1', '<x-callout>'],
  ['{% for a in b %}c{% endfor %}', '1:1', '@foreach'],
  ['{% $user.name %}', '1:1', '{{ $user.name }}'],
  ['[a]({{site.baseurl}}/b)', '1:5', '{{ $site.baseurl }}'],
  ['{{ page.title | upcase }}', '1:1', '{{ $frontmatter.title }}'],
  ['{{% note %}}a{{% /note %}}', '1:1', '<x-note />'],
  [':::tip\na\n:::', '1:1', 'remark-directive'],
  ['@if ($a)\nb\n@else\nc\n@endif', '1:1', 'logic option'],
  ["@money('1')", '1:1', 'not run'],
  ["a {{ route('b') }}", '1:3', 'logic option'],
  ['<x-note title="{{ $a ?? 1 }}"/>', '1:16', 'logic option'],
  ['{!! $a !!}', '1:1', '{{ $path }}'],
  ['```+parse\n@csrf\n```', '2:1', 'not run'],
])('%j is named, once', async (source, place, advice) => {
  const found = (await foreign(source)).map(({ severity, line, column, message }) => [
    severity,
    `${line}:${column}`,
    message,
  ])
  expect(found).toEqual([['warning', place, expect.stringContaining(advice)]])
})

test.each([
  ['`{% a %}`\n\n    import a from "b"\n\n```\n<A />\n```'],
  ['<pre>{% a %}</pre> <code>@if ($a)</code> <!-- {/* a */} -->'],
  ['<x-diagram>{{< a >}}</x-diagram> {{-- @include("a") --}}'],
  ['@verbatim\n{{ a.b }} @if ($a)\n@endverbatim'],
  ['\\{% a %} \\<A /> @{{ a }} @@if ($a) me@if(1)'],
  ['import duties rose; export them.\nPromise<Object> <BR/> <Your name> {a, b}'],
  ['{{ route("a") }} @if ($a)', { parse: 'fences' }],
  ['$\\frac{{a}}{b}$', { remarkPlugins: [remarkMath] }],
  [':::tip\na\n:::', { remarkPlugins: [remarkDirective] }],
])('%j is not', async (source, config) => {
  expect(await foreign(source, config)).toEqual([])
})

longTest('at most one in a hundred of the READMEs in node_modules gets a warning', async () => {
  const files = globSync('node_modules/**/readme.md', { caseSensitiveMatch: false })
  const named = []
  for (const file of files) if ((await foreign(readFileSync(file))).length) named.push(file)
  expect(files.length).toBeGreaterThan(200)
  expect(named.length, named.join('\n')).toBeLessThanOrEqual(files.length / 100)
})
