import { describe } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'

describe('headingIds', () => {
  const on = { headingIds: true }
  rendersAs([
    ['sets the id', '## Fares {#cost}', '<h2 id="cost">Fares</h2>', on],
    ['with spaces, after markup', '## *Fares* { #__a__.b } ##', '<h2 id="__a__.b"><em>Fares</em></h2>', on],
    ['which no other heading takes', '# a\nb {#a}\n---', '<h1 id="a-1">a</h1><h2 id="a">b</h2>', on],
    ['under a prefix', '# a {#b}', '<h1 id="p-b">a</h1>', { ...on, idPrefix: 'p-' }],
    ['before a comment', '## Fares {#cost} <!-- note -->', '<h2 id="cost">Fares</h2>', on],
    ["before Blade's comment", '## Fares {#cost} {{-- note --}}', '<h2 id="cost">Fares</h2>', on],
    ['once, if it is written twice', '# a {#b}\n# c {#b}', '<h1 id="b">a</h1><h1 id="b-1">c</h1>', on],
    ['not if it is escaped', '# a \\{#b}', '<h1 id="a-b">a {#b}</h1>', on],
    ['not in code', '# `{#b}`', '<h1 id="b"><code>{#b}</code></h1>', on],
    ['not from data', '# {{ $a }}', '<h1 id="b">{#b}</h1>', { ...on, data: { a: '{#b}' } }],
    ['not by default', '# a {#b}', '<h1 id="a-b">a {#b}</h1>'],
  ])
  reports([
    ['is advised where it is off', '# a {#b}', ['foreign-syntax 1:5']],
    ['warns of an id that is written twice', '# a {#b}\n# c {#b}', ['duplicate-id 2:5'], on],
  ])
})

describe("a word in a fence's title", () => {
  const code = '<pre><code class="language-md">&lt;x-icon /&gt;\n</code></pre>'
  rendersAs([['makes no template', '```md title="the +parse word"\n<x-icon />\n```', code]])
  reports([['names no file', '```md title="a file=./b.md c"\n```', []]])
})

describe("an alert's title", () => {
  const alerts = { alerts: 'box' }
  rendersAs([
    [
      'is the rest of the line',
      '> [!TIP] Go `now`\n> b',
      '<Box {"type":"tip","title":"Go now"}><p>b</p></Box>',
      alerts,
    ],
    [
      'stays in the body if it has a link',
      '> [!TIP] [a](b)',
      '<Box {"type":"tip"}><p><a href="b">a</a></p></Box>',
      alerts,
    ],
    ['or if the component takes none', '> [!TIP] a', '<Card><p>a</p></Card>', { alerts: 'card' }],
  ])
})

describe("other tools' syntax", () => {
  reports([
    ...[
      '!!! note "A"',
      '???+ tip',
      '=== "Tab"',
      '--8<-- "a.md"',
      '<<< @/a.ts#b',
      '[[toc]]',
      '[TOC]',
      '<!--@include: ./a.md-->',
    ].map((source) => [source, `a\n\n${source}`, ['foreign-syntax 3:1']]),
    ['but not prose or code', 'Oh !!! no\n\n!!!\n\n??? What is this?\n\na === "b"\n\n<<<<<<< HEAD\n\n    !!! note', []],
    ['file= outside a collection', '```ts file=./a.ts\n```\n\n```ts file=a.ts\nown\n```', ['broken-link 1:1']],
  ])
})
