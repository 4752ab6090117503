import { section } from './sets.mjs'

/** @typedef {(count: number) => string} Shape */

/** @type {(piece: (index: number) => string, before?: string, after?: string) => Shape} */
const numbered =
  (piece, before = '', after = '') =>
  (count) =>
    before + Array.from({ length: count }, (_, index) => piece(index)).join('') + after
/** @type {(piece: string, before?: string, after?: string) => Shape} */
const repeated = (piece, before, after) => numbered(() => piece, before, after)
/** Many blocks, each nearly as full of the piece as one may be. @type {(piece: string, times: number) => Shape} */
const fullBlocks = (piece, times) => repeated(`${piece.repeat(times)}\n\n`)

const PROSE = 'The ferry leaves the north pier at dawn, and the *crossing* takes an hour in [fair weather](/forecast). '

/** Documents that grow with `count`: ordinary ones, and those that are known to hurt Markdown parsers or ours. @type {Record<string, Shape>} */
export const shapes = {
  Prose: repeated(`## Heading\n\n${PROSE.repeat(3)}\n\n\`\`\`js\nlet tide = 1\n\`\`\`\n\n`),
  Components: numbered((index) => section('blade', index)),
  'One long line of words': repeated('word '),
  'Lines of one paragraph': repeated('a\n'),
  'Lazy lines in a quote': repeated('a\n', '> '),
  'Blank lines in a deep list': repeated('\n', `${'- '.repeat(90)}a\n`, 'b'),
  'List items': repeated('- a\n'),
  'Paragraphs of one letter': repeated('a\n\n'),
  'Lists and paragraphs in turn': repeated('- a\n\nb\n\n'),
  'Quotes 90 deep': repeated(`${'>'.repeat(90)} a\n\n`),
  'Lists 90 deep': repeated(`${'- '.repeat(90)}a\n\nb\n\n`),
  'Setext headings, all alike': repeated('a\n=\n'),
  'Table rows': repeated('| *a* | b | c |\n', '| a | b | c |\n|-|-|-|\n'),
  'Rows of many cells': repeated(`${'|a'.repeat(50)}\n`, `${'|a'.repeat(50)}\n${'|-'.repeat(50)}\n`),
  'Short rows in a wide table': repeated('a\n', `${'|a'.repeat(50)}\n${'|-'.repeat(50)}\n`),
  Tables: repeated('| a |\n|-|\n| b |\n\n'),
  'Definitions and references': numbered((index) => `[r${index}]\n\n[r${index}]: /a\n\n`),
  Footnotes: numbered((index) => `a[^${index}]\n\n[^${index}]: b\n\n`),
  'Calls of one footnote': repeated('a[^1]\n\n', '[^1]: b\n\n'),
  '`[` then `]`': (count) => '['.repeat(count) + ']'.repeat(count),
  '`*a* ` in one block': repeated('*a* '),
  '`*a* ` in full blocks': fullBlocks('*a* ', 400),
  '`a* ` in one block': repeated('a* _b '),
  '`[a](` in one block': repeated('[a]('),
  '`[a](` in full blocks': fullBlocks('[a](', 400),
  '`[a](b) ` in one block': repeated('[a](b) '),
  '`[a](b (` in one block': repeated('[a](b ('),
  '`<!--` in one block': repeated('<!-- ', 'a '),
  '`[a](b (` before a long text': repeated('word ', '[a](b ('.repeat(100)),
  'Backticks before a long text': repeated(
    'word ',
    Array.from({ length: 30 }, (_, size) => `a${'`'.repeat(size + 1)}`).join(''),
  ),
  'Nested emphasis in full blocks': repeated(`${'*a '.repeat(90)}${'a* '.repeat(90)}\n\n`),
  'Unmatched emphasis in full blocks': fullBlocks('a* _b ', 900),
  'Backticks of every length': numbered((index) => `${'`'.repeat((index % 60) + 1)}a`),
  'Near-addresses': repeated('a.b www. http:// ', 'a@b '),
  'Words by an address': repeated('how we work ', 'a@b '),
  'One long word by an address': repeated('a.', 'www.', '_ @'),
  Addresses: repeated('www.a.example '),
  'Unclosed tags': repeated('- <x-note>\n</x-card>\n'),
  'Unclosed inline tags': repeated('a <x-kbd>\n\n'),
  'Unclosed raw bodies': repeated('<x-diagram>\n'),
  'Open quotes in tags': repeated('<x-card title="a />\n\n'),
  'Errors on one line': repeated('<x-nope/>'),
  'Stray closing tags': repeated('</x-note>\n'),
  'Closing tags in list items': repeated('- a</x-note><x-note>\n', '<x-note>\n', '</x-note>'),
  'Unclosed comments': repeated('{{-- @verbatim\n\n@blade\n\n'),
  Echoes: repeated('{{ $a }}\n\n'),
  'Spaces in a tag': repeated(' ', '<x-card', 'a'),
  'A bound list': repeated('1,', '<x-chart :max="[', ']"/>'),
  'Dropped HTML': repeated('<blink a=b>c</blink>\n', '<div>\n'),
  'Reopened HTML': repeated('<p>a', '<p><b><i><s><tt></p>'),
  'Strays in an HTML table': repeated('<b>a</b>', '<table>'),
  'A template': repeated('<x-note><b>a</b></x-note>\n', '```+parse\n', '```'),
  'Logic: rows from a loop': repeated(
    '1,',
    '| a | b |\n|-|-|\n@foreach ([',
    '] as $a)\n@foreach ([1, 2, 3, 4, 5] as $b)\n| {{ $a }} | {{ $b }} |\n@endforeach\n@endforeach\n',
  ),
  'Logic: loops in loops': (count) =>
    `@foreach ([${'1,'.repeat(count)}] as $a)\n${'@foreach ([1, 2, 3, 4] as $b)\n'.repeat(3)}a\n\n${'@endforeach\n'.repeat(4)}`,
  'Logic: branches not taken': repeated('@if (0)\n<x-note>a</x-note>\n@else\nb\n@endif\n\n'),
  'Front matter keys': numbered((index) => `k${index}: 1\n`, '---\n', '---'),
}
