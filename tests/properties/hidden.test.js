import fc from 'fast-check'
import { createMarkdown } from 'markdown-with-components'
import { createCollection } from 'markdown-with-components/content'
import { native } from 'markdown-with-components/native'
import * as plugin from 'markdown-with-components/prettier'
import { format } from 'prettier'
import remarkMath from 'remark-math'
import { expect, test, vi } from 'vitest'
import { writeFolder } from '../support/folders.js'
import { components, toHtml } from '../support/render.js'
import { holds, indent } from './arbitraries.js'

const SECRET = /zebra/i
const FOLDER = '.scratch/hidden'

/** What a hidden stretch holds. It may look like the end of its block, or like the start of any other. */
const hiddenText = fc
  .array(
    fc.constantFrom(
      ...['zebra', ' zebra ', '\nzebra', '\n\nzebra\n\n', '\n- zebra', '\n> zebra', '\n# zebra\n', '\nzebra\n===\n'],
      ...[' |\n| zebra |', '\n```\nzebra\n```\n', '<x-note>zebra', '"zebra"', '\n\n[^n]: zebra\n', '<h1>zebra</h1>'],
      ...['\n<!--more-->zebra', '](zebra)', ' $7 zebra'],
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((parts) => parts.join(''))

const bladeComment = hiddenText.map((text) => `{{-- ${text} --}}`)
const hiddenInText = fc.oneof(
  { weight: 3, arbitrary: bladeComment },
  hiddenText.map((text) => ` @if (false) ${text.replace('<x-note>', '')} @endif `),
  fc.constantFrom('<!-- zebra -->', ' @unless (true) zebra @else shown @endunless '),
)

/** Each `§` is a place in text, and each `¶` one where only Blade's comment has a meaning. */
const BLOCKS = [
  ...['Plain § words', '§', '# Title §', '## Part § {#id}', 'Two\nlines §\n===', 'It`s § open', '**bold § text**'],
  ...['- one §\n- two', '1. one\n   - two §\n2. three', '> quote §', '> [!NOTE]\n> alert §', '- [ ] task §'],
  ...['| a § | b |\n|-|-|\n| c | d |', '| a |\n|-|\n| b § |\n| c |', '| a |\n|-|\n| b |\n§\n| c |'],
  ...['[link §](/a "title ¶")', '![alt ¶](https://example.com/a¶)', 'note[^n]\n\n[^n]: text §', '[r]\n\n[r]: /a "¶"'],
  ...['<div title="¶" ¶>\ntext §\n</div>', '<h1>Raw §</h1>', '<pre>\n# sample §\n</pre>', 'a <b title="¶">b</b>'],
  ...['<x-note ¶ title="¶">\n  body §\n</x-note>', '<x-note>body §</x-note>', 'a <x-kbd>key §</x-kbd>'],
  ...['@blade\n<p>template ¶</p>\n@endblade', '```js\ncode\n```', 'Before <!--more-->', '***'],
  ...['Pay $5 § or $2', 'Pay $5\n§\nor $2'],
  ...[
    '<!--\n# zebra\n\nzebra\n-->',
    '@if (false)\n# zebra\n\nzebra\n@endif',
    '[^unused]: zebra',
    '```md file=./draft.md\n```',
  ],
]
const WRAPPERS = [
  (block) => block,
  (block) => block,
  (block) => `- ${indent(block, '  ').slice(2)}`,
  (block) => block.replace(/^/gm, '> '),
  (block) => `<x-card>\n${indent(block, '  ')}\n</x-card>`,
]
const block = fc
  .tuple(fc.constantFrom(...BLOCKS), fc.constantFrom(...WRAPPERS), hiddenInText, bladeComment)
  .map(([shape, wrap, inText, comment]) => wrap(shape).replaceAll('§', inText).replaceAll('¶', comment))

/** Each form of front matter, around a key and its value. */
const FORMS = [
  (key, value) => `---\n${key}: ${value}\n---`,
  (key, value) => `---yaml\n# A comment\n"${key}": ${value}\n...`,
  (key, value) => `--- \nété: 1\n${key}: ${value}\n--- `,
  (key, value) => `+++\n${key} = ${value}\n+++`,
  (key, value) => `---toml\n\n"${key}" = ${value}\n---`,
  (key, value) => `;;;\n{ "${key}": ${value} }\n;;;`,
  (key, value) => `{"${key}": ${value}}`,
  (key, value) => `{\n  "${key}": ${value},\n  "more": [1, {}]\n}`,
]
const frontmatterWith = (key, value) =>
  fc
    .tuple(fc.constantFrom('', '', '\n', ' \n\n'), fc.constantFrom(...FORMS), fc.constantFrom('\n', '\n\n'))
    .map(([before, form, after]) => before + form(key, value) + after)

const post = fc
  .tuple(fc.oneof(frontmatterWith('note', '"zebra"'), fc.constant('')), fc.array(block, { minLength: 1, maxLength: 3 }))
  .map(([head, blocks]) => `${head}${blocks.join('\n\n')}\n`)
const draft = frontmatterWith('draft', 'true').map((head) => `${head}# zebra\n\nzebra\n`)

/** All that readers can get of a folder with these files. */
async function publishedOf(files, config) {
  const markdown = createMarkdown({
    components,
    ...config,
    logic: true,
    headingIds: true,
    html: 'allow',
    onError: 'inline',
  })
  const posts = createCollection({
    markdown,
    folder: writeFolder(FOLDER, files),
    route: ({ slug }) => `/${slug}`,
    publish: ({ frontmatter }) => !frontmatter.draft,
  })
  const published = { tree: await posts.tree(), pages: [], frames: [] }
  for (const entry of await posts.list()) {
    const { content, text, headings } = await entry.render()
    const { title, excerpt } = entry
    published.pages.push({
      html: await toHtml(content),
      text,
      headings,
      title,
      excerpt,
      plain: await entry.toMarkdown(),
    })
  }
  const source = files['post.md']
  // A frame that shows the word must have some of it.
  for (let end = source.search(SECRET); end > 0 && end <= source.length; end += 3) {
    const { content } = await markdown.render(source.slice(0, end), { streaming: true })
    const html = await toHtml(content)
    if (SECRET.test(html)) published.frames.push({ soFar: source.slice(0, end), html })
  }
  return published
}

test('a word in a comment, an untaken branch, front matter or a draft is published nowhere, before or after Prettier', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const configs = fc.record({
    engine: fc.constantFrom(undefined, native),
    remarkPlugins: fc.constantFrom([], [remarkMath]),
  })
  const wraps = fc.constantFrom('preserve', 'always', 'never')
  await holds(
    fc.asyncProperty(post, draft, configs, wraps, async (postSource, draftSource, config, proseWrap) => {
      const formatted = (source) => format(source, { parser: 'markdown', plugins: [plugin], proseWrap })
      const asTyped = { 'post.md': postSource, 'draft.md': draftSource }
      const afterPrettier = { 'post.md': await formatted(postSource), 'draft.md': await formatted(draftSource) }
      for (const files of [asTyped, afterPrettier]) {
        const published = await publishedOf(files, config)
        expect(published.pages).toHaveLength(1)
        expect(JSON.stringify(published, null, 1)).not.toMatch(SECRET)
      }
    }),
    160,
  )
})
