import { describe } from 'vitest'
import { rendersAs, reports } from '../../../support/pairs.js'

const allow = { html: 'allow' }

describe('tags', () => {
  rendersAs([
    ['names ignore letter case', '<X-NOTE>a</x-Note>', '<Note>a</Note>'],
    [
      'an opening tag spans blank lines',
      '<x-note\n\n  tone="calm"\n\n>\na\n</x-note>',
      '<Note {"tone":"calm"}><p>a</p></Note>',
    ],
    [
      'a lone > in a paragraph starts no quote',
      'See <x-link\n  href="https://a.example"\n>this</x-link> now.',
      '<p>See <Link {"href":"https://a.example"}>this</Link> now.</p>',
    ],
    ['a blank line in a tag ends no paragraph', 'a <x-icon\n\n name="b"/> c', '<p>a <Icon {"name":"b"}></Icon> c</p>'],
    ['a list in a value starts no list', '<x-note title="a\n- b\n# c" />', '<Note {"title":"a\\n- b\\n# c"}></Note>'],
    [
      'quote markers are no part of a value',
      '> <x-note title="a\n> b"\n> >\n> c\n> </x-note>',
      '<blockquote><Note {"title":"a\\nb"}><p>c</p></Note></blockquote>',
    ],
    ['a closing tag may have space before its end', '<x-note>a</x-note >', '<Note>a</Note>'],
    [
      'an unquoted value may hold slashes',
      '<x-link href=https://a.example/b?c=d/>',
      '<p><Link {"href":"https://a.example/b?c=d"}></Link></p>',
    ],
    [
      'autolinks stay autolinks',
      '<x-ray@example.com> <x-app://open>',
      '<p><a href="mailto:x-ray@example.com">x-ray@example.com</a> <a href="x-app://open">x-app://open</a></p>',
      allow,
    ],
    ['a comparison is text', 'if i<x-1, stop', '<p>if i&lt;x-1, stop</p>'],
    [
      'a tag in a link title is text',
      '[a](/b "<x-note>")\n\n    code',
      '<p><a href="/b" title="&lt;x-note&gt;">a</a></p><pre><code>code\n</code></pre>',
    ],
    [
      'a tag in the title of a definition is text',
      '[a]: /b "<x-note>"\n\n[a]',
      '<p><a href="/b" title="&lt;x-note&gt;">a</a></p>',
    ],
    ['a tag in an HTML attribute is text', 'a <b title="<x-note>">b</b>', '<p>a <b title="&lt;x-note&gt;">b</b></p>'],
    [
      'a tag in an attribute of an HTML block is text',
      '<div title="a > <x-note>">b</div>',
      '<div title="a &gt; &lt;x-note&gt;">b</div>',
    ],
    ['a tag in an inline comment is inert', 'a <!-- <x-note>\n</x-nope> --> b', '<p>a  b</p>'],
    ['a comment in an HTML block may hold blank lines', '<div>\n<!--\n\n<x-nope/>\n\n-->\na</div>', '<div>\n\na</div>'],
    [
      'a tag in an inline script is inert',
      'a <script>"<x-nope/>"</script>',
      '<p>a <script>"<x-nope/>"</script></p>',
      allow,
    ],
    ['a tag after a comment on its line is live', '<!-- a --> <x-note>*b*</x-note>', '<Note><em>b</em></Note>'],
    [
      'a tag in an image description is text',
      '![a <x-icon/>](/b.png)',
      '<p><img src="/b.png" alt="a &lt;x-icon/&gt;"/></p>',
    ],
    [
      'a code span may wrap before a tag',
      'Use `<x-note>\n</x-note>` here.',
      '<p>Use <code>&lt;x-note&gt; &lt;/x-note&gt;</code> here.</p>',
    ],
    [
      'a stray backtick hides no tag',
      'It`s\n<x-note>\nUse `a`.\n</x-note>',
      '<p>It`s</p><Note><p>Use <code>a</code>.</p></Note>',
    ],
    [
      'an escaped pipe in a table is a pipe',
      '| a |\n|-|\n| <x-icon name="b\\|c"/> |',
      '<table><thead><tr><th>a</th></tr></thead><tbody><tr><td><Icon {"name":"b|c"}></Icon></td></tr></tbody></table>',
    ],
  ])
})

describe('bodies', () => {
  rendersAs([
    ['a body on one line is inline', '<x-note> # *a* </x-note>', '<Note># <em>a</em></Note>'],
    [
      'the line of the opening tag is where it ends',
      '<x-note\n  tone="calm">a</x-note>',
      '<Note {"tone":"calm"}>a</Note>',
    ],
    ['a heading may follow the opening tag', '<x-note># A\nb</x-note>', '<Note><h1 id="a">A</h1><p>b</p></Note>'],
    [
      'a list may follow the opening tag',
      '<x-note>- a\n- b</x-note>\nc',
      '<Note><ul><li>a</li><li>b</li></ul></Note><p>c</p>',
    ],
    [
      'a quote may follow the opening tag',
      '<x-note>> a\n> b\n</x-note>',
      '<Note><blockquote><p>a\nb</p></blockquote></Note>',
    ],
    [
      'a fence may follow the opening tag',
      '<x-note>```\na\n```\n</x-note>',
      '<Note><pre><code>a\n</code></pre></Note>',
    ],
    [
      'a body may open in the middle of a line',
      'a <x-note>\n    - b\n\n    c\n</x-note> d',
      '<p>a</p><Note><ul><li>b</li></ul><p>c</p></Note><p>d</p>',
    ],
    [
      'a closing tag may end a heading',
      '<x-note>\n# A</x-note>\n\n    b',
      '<Note><h1 id="a">A</h1></Note><pre><code>b\n</code></pre>',
    ],
    [
      'a closing tag may end a table',
      '<x-note>\n| a |\n|-|\n| b |</x-note>',
      '<Note><table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table></Note>',
    ],
    [
      'a closing tag under a table is no row',
      '<x-note>\n\t| a |\n\t|-|\n</x-note>',
      '<Note><table><thead><tr><th>a</th></tr></thead></table></Note>',
    ],
    [
      'an indented closing tag ends a list',
      '<x-note>\n- a\n  </x-note>\nb',
      '<Note><ul><li>a</li></ul></Note><p>b</p>',
    ],
    [
      'a list goes on after the body that it started in',
      '<x-note>\n1. a</x-note>\n2. b',
      '<Note><ol><li>a</li></ol></Note><ol start="2"><li>b</li></ol>',
    ],
    [
      'an unindented closing tag reaches into the list above',
      '- a\n  <x-note>\n  b\n</x-note>',
      '<ul><li>a\n<Note><p>b</p></Note></li></ul>',
    ],
    ['a rule under a tag makes no heading', '<x-note>\n---\na</x-note>\n---', '<Note><hr/><p>a</p></Note><hr/>'],
    [
      'tabs are layout',
      '<x-note>\n\t\t> a\n\n\t\t```\n\t\t\tb\n\t\t```\n</x-note>',
      '<Note><blockquote><p>a</p></blockquote><pre><code>\tb\n</code></pre></Note>',
    ],
    [
      'a fence keeps an indented fence inside it',
      '<x-note>\n  ```\n  - a\n      ```\n  ```\n</x-note>',
      '<Note><pre><code>- a\n    ```\n</code></pre></Note>',
    ],
    [
      'an indented footnote ends where its indentation does',
      '<x-note>\n    [^a]: b\n\n    c\n</x-note>',
      '<Note><p>c</p></Note>',
    ],
    [
      'blank lines in a body leave the list around it tight',
      '- a\n  <x-note>\n  b\n\n  c\n  </x-note>\n- d',
      '<ul><li>a\n<Note><p>b</p><p>c</p></Note></li><li>d</li></ul>',
    ],
    ['emphasis does not pair across bodies', '<x-kbd>*</x-kbd>+<x-kbd>*</x-kbd>', '<p><Kbd>*</Kbd>+<Kbd>*</Kbd></p>'],
    ['brackets do not pair across a border', '<x-kbd>[</x-kbd>a](/b)', '<p><Kbd>[</Kbd>a](/b)</p>'],
    ['emphasis may hold a component', '**a <x-kbd>b</x-kbd>**', '<p><strong>a <Kbd>b</Kbd></strong></p>'],
    ['an inline body stays inline over blank lines', '<x-kbd>\n\n- a\n\nb\n\n</x-kbd>', '<p><Kbd>- a\n\nb</Kbd></p>'],
    ['a no-break space is not trimmed', '<x-note>&nbsp;a</x-note>', '<Note>\u00a0a</Note>'],
    [
      'a raw body holds fences and tags',
      '<x-diagram>\n\n  ```\n  <x-note>\n\n    a &amp;\n\n</x-diagram>',
      '<Diagram {"raw":"```\\n<x-note>\\n\\n  a &amp;"}></Diagram>',
    ],
    [
      'a raw body in a quote has no markers',
      '> <x-diagram>\n> a\n>\n>  > b\n> </x-diagram>',
      '<blockquote><Diagram {"raw":"a\\n\\n > b"}></Diagram></blockquote>',
    ],
    [
      'an inline raw body is not Markdown',
      'a <x-math> b*c*`d </x-math> `e`',
      '<p>a <Math {"raw":"b*c*`d"}></Math> <code>e</code></p>',
    ],
    ['an empty raw body is an empty string', '<x-diagram/>', '<Diagram {"raw":""}></Diagram>'],
  ])
})

describe('raw HTML', () => {
  rendersAs([
    [
      'HTML goes on after a component in it',
      '<div>\n    <x-note>\n        *a*\n\n        b\n    </x-note>\n    <p>*c*</p>\n</div>',
      '<div><Note><p><em>a</em></p><p>b</p></Note><p>*c*</p></div>',
    ],
    ['a one-line body in HTML is Markdown', '<div>(<x-kbd>*a*</x-kbd>)</div>', '<div>(<Kbd><em>a</em></Kbd>)</div>'],
    [
      'an inline body in HTML may span lines',
      '<div><x-kbd>\n  *a*\n</x-kbd>!</div>',
      '<div><Kbd><em>a</em></Kbd>!</div>',
    ],
    [
      'HTML goes on right after a closing tag',
      '<table><tr><td><x-note>a\n\nb</x-note></td><td>c</td></tr></table>',
      '<table><tbody><tr><td><Note><p>a</p><p>b</p></Note></td><td>c</td></tr></tbody></table>',
    ],
    [
      'open HTML ends with the body',
      '<x-note>\n<div><b>a\n</x-note>\n\nb',
      '<Note><div><b>a\n</b></div></Note><p>b</p>',
    ],
    [
      'a closing tag too many stays in the body',
      '<div>\n<x-note>\n</div></div>\n\na\n</x-note>\nb\n</div>',
      '<div><Note><p>a</p></Note>\nb\n</div>',
    ],
    ['an open comment ends with the body', '<x-note>\n<!-- a\n</x-note>\n\nb', '<Note></Note><p>b</p>'],
    ['an open quote swallows no later block', '<div title="a\n\n`b`', '<p><code>b</code></p>'],
    [
      'an open iframe swallows no later block',
      '<iframe src="/a"/>\n\n# B',
      '<iframe src="/a"></iframe><h1 id="b">B</h1>',
      allow,
    ],
    [
      'a pre in an indented body keeps its own indentation alone',
      '<x-note>\n    <pre>\n    a\n      b\n    </pre>\n</x-note>',
      '<Note><pre>a\n  b\n</pre></Note>',
    ],
    [
      'SVG keeps its letter case',
      '<svg viewBox="0 0 1 1"><linearGradient gradientUnits="a"/><path stroke-width="2"/></svg>',
      '<p><svg viewBox="0 0 1 1"><linearGradient gradientUnits="a"></linearGradient><path stroke-width="2"></path></svg></p>',
      allow,
    ],
    [
      'a style loses only its bad declaration',
      '<p style="color:red;;oops;background:url(a;b)">a</p>',
      '<p style="color:red;background:url(a;b)">a</p>',
      allow,
    ],
    [
      'escape shows HTML as text, around live components',
      '<div><x-kbd>a</x-kbd></div>',
      '<p>&lt;div&gt;<Kbd>a</Kbd>&lt;/div&gt;</p>',
      { html: 'escape' },
    ],
    [
      'strip keeps the text',
      '<table><tr><td>a <x-kbd>b</x-kbd></table><script>c</script>',
      'a <Kbd>b</Kbd>',
      { html: 'strip' },
    ],
  ])
})

describe('placement', () => {
  rendersAs([
    ['a block splits a raw paragraph', '<p id="a">b <x-chart/> c</p>', '<p id="a">b</p><Chart></Chart><p>c</p>'],
    [
      'a block takes its link out of the paragraph',
      'a [<x-chart/>](/b) c',
      '<p>a</p><a href="/b"><Chart></Chart></a><p>c</p>',
    ],
    [
      'a block splits emphasis with its paragraph',
      '*a <x-chart/> b*',
      '<p><em>a </em></p><em><Chart></Chart></em><p><em> b</em></p>',
    ],
    ['blocks on one line have nothing between them', '<x-chart/> <x-chart/>', '<Chart></Chart><Chart></Chart>'],
    [
      'a link in a component in a link is unwrapped',
      '[<x-kbd><a href="/a">b</a></x-kbd>](/c)',
      '<p><a href="/c"><Kbd>b</Kbd></a></p>',
    ],
    [
      'an item in a component in an item gets a list',
      '- <x-note><li>a</li></x-note>',
      '<ul><li><Note><ul><li>a</li></ul></Note></li></ul>',
    ],
    ['what the sanitiser uncovers is placed again', '<p>a<button><div>b</div></button></p>', '<p>a</p><div>b</div>'],
  ])
})

describe('slots', () => {
  rendersAs([
    [
      'a slot holds blocks',
      '<x-card>\n  <x-slot:header level="2">\n    # A\n  </x-slot>\n  b\n</x-card>',
      '<Card {"headerProps":{"level":2}}><slot:header><h1 id="a">A</h1></slot:header><p>b</p></Card>',
    ],
    [
      'a slot belongs to the innermost component',
      '<x-card><x-card><x-slot:foot_note>a</x-slot:footNote></x-card></x-card>',
      '<Card><Card><slot:footNote>a</slot:footNote></Card></Card>',
    ],
    [
      'a slot may stand in HTML',
      '<x-card>\n<div><x-slot:foot-note>a</x-slot>b</div>\n</x-card>',
      '<Card><slot:footNote>a</slot:footNote><div>b</div></Card>',
    ],
    [
      'the body is trimmed once the slot is out',
      '<x-card><x-slot:foot-note>a</x-slot> b</x-card>',
      '<Card><slot:footNote>a</slot:footNote>b</Card>',
    ],
    [
      'the slot of an inline component is inline',
      'a <x-kbd>\n  <x-slot:hint>\n    b\n  </x-slot>\n  c\n</x-kbd>',
      '<p>a <Kbd><slot:hint>b</slot:hint>c</Kbd></p>',
    ],
    ['an empty slot is given', '<x-dialog><x-slot:title/></x-dialog>', '<Dialog><slot:title></slot:title></Dialog>'],
  ])
})

describe('templates', () => {
  rendersAs([
    [
      'a template has no Markdown, not even code',
      '```+parse\n<x-note>`<x-icon/>` *a*</x-note>\n```',
      '<Note>`<Icon></Icon>` *a*</Note>',
    ],
    [
      'a template in a list loses its prefix',
      '- ```+parse\n  <x-diagram>\n    a\n  </x-diagram>\n  ```',
      '<ul><li><Diagram {"raw":"a"}></Diagram></li></ul>',
    ],
    [
      'a template may fill a slot',
      '<x-dialog>\n```+parse\n<x-slot:title>*a*</x-slot>\n```\n</x-dialog>',
      '<Dialog><slot:title>*a*</slot:title></Dialog>',
    ],
    ['@blade may stand in a quote', '> @blade\n> <b>*a*</b>\n> @endblade', '<blockquote>\n<b>*a*</b>\n\n</blockquote>'],
    ['@blade with no end is text', '@blade\n*a*', '<p>@blade\n<em>a</em></p>'],
    [
      'under fences a bare tag is text, even where HTML is allowed',
      '<x-link href="https://a.example">\n{{ $a }}',
      '<p>&lt;x-link href=&quot;https://a.example&quot;&gt;\n{{ $a }}</p>',
      { parse: 'fences', html: 'allow' },
    ],
    [
      'under fences a tag in HTML is text',
      '<div><x-note>a</x-note></div>',
      '<div>&lt;x-note&gt;a&lt;/x-note&gt;</div>',
      { parse: 'fences' },
    ],
  ])
})

describe('plain Markdown', () => {
  rendersAs([
    [
      'GFM is on',
      '~~a~~ www.b.example\n\n- [x] c',
      '<p><del>a</del> <a href="http://www.b.example">www.b.example</a></p><ul class="contains-task-list"><li class="task-list-item"><input type="checkbox" disabled="" checked=""/> c</li></ul>',
    ],
    ['GFM can be turned off', '~~a~~ www.b.example', '<p>~~a~~ www.b.example</p>', { gfm: false }],
    ['emphasis works beside CJK punctuation', '**「雨」**です', '<p><strong>「雨」</strong>です</p>'],
    ['a task marker outside its item is kept', '-\n[x] a', '<ul><li></li></ul><p>[x] a</p>'],
    ['an empty document is empty', '', ''],
  ])
})

describe('found by fuzzing', () => {
  rendersAs([
    [
      'a value may hold what looks like a table',
      'a <x-note title="\n|-|\n"/>',
      '<p>a</p><Note {"title":"\\n|-|\\n"}></Note>',
    ],
    ['inline HTML does not span a blank line in a body', '<x-kbd><b\n\nc></x-kbd>', '<p><Kbd>&lt;b\n\nc&gt;</Kbd></p>'],
    ['an indented tag under a definition is live', '[a]: /b\n    <x-chart/>', '<Chart></Chart>'],
    [
      'an echo in a script left open is text',
      'a <script>{{ $b }}',
      '<p>a <script>{{ $b }}</script></p>',
      { html: 'allow', data: { b: 1 } },
    ],
    ['a body that goes on makes no definition', '[Copy]: <x-kbd>\n\n\tC</x-kbd>', '<p>[Copy]: <Kbd>C</Kbd></p>'],
    [
      'nor is its label defined',
      '[a]: /b\n[c]: <x-kbd>\nd\n</x-kbd> [e [c]](/f) [a]',
      '<p>[c]: <Kbd>d</Kbd> <a href="/f">e [c]</a> <a href="/b">a</a></p>',
    ],
    [
      'a split paragraph leaves no option in another',
      '<option>\n\na<option><x-chart/>',
      '<option><p>a</p><Chart></Chart></option>',
      allow,
    ],
    [
      'HTML in MathML follows its rules',
      '<math><mi><iframe>a&b</iframe></mi></math>',
      '<p><math><mi><iframe></iframe></mi></math></p>',
      allow,
    ],
    [
      'so does HTML in SVG',
      '<svg><desc><iframe>a&b</iframe></desc></svg>',
      '<p><svg><desc><iframe></iframe></desc></svg></p>',
      allow,
    ],
    ['a task marker under an empty item is text', '*\n[r]: /v\n[x] a', '<ul><li></li></ul><p>[x] a</p>'],
    ['a textarea in MathML is no field', '<math><textarea>\na', '<p><math>\na</math></p>', allow],
    ['a script cannot swallow the page', '<script><!--<script>', '<script><!--<\\u0073cript></script>', allow],
    [
      'a style in SVG holds no markup',
      '<svg><style>&lt;b></style></svg>',
      '<p><svg><style>&lt;b></style></svg></p>',
      allow,
    ],
  ])
  reports([
    ['a tag ends with its list item, after a blank line', '- [a]<x-icon\nb\n\n> ', ['malformed-tag 1:6']],
    ['a broken tag does not end at a quote marker', '> <x-box\n> </x-box>', ['malformed-tag 1:3']],
    ['a broken tag holds no empty line of a quote', '> <x-icon\n> \n\n# a', ['malformed-tag 1:3']],
    ['nor after a bracket', '> [<x-icon\n> \n> \na', ['malformed-tag 1:4']],
    ['a broken tag ends with its quote', '>><x-box\n> <x-box', ['malformed-tag 1:3', 'malformed-tag 2:3']],
    [
      'a raw body ends with its list item',
      '- a <x-math>\n\n> </x-math>',
      ['malformed-tag 1:5', 'unexpected-closing-tag 3:3'],
    ],
  ])
})
