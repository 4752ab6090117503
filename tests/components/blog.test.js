import { describe, expect, test, vi } from 'vitest'
import { frontmatter } from '../../components/blog/frontmatter.ts'
import { formerPaths, slugify } from '../../components/blog/slugs.ts'
import { writeFolder } from '../support/folders.js'
import { check, render } from '../support/render.js'

const read = async (yaml) => (await render(`---\n${yaml}\n---`, { frontmatter })).frontmatter
vi.hoisted(() => vi.stubEnv('CONTENT_FOLDER', '.scratch/blog'))
async function postsOf(files) {
  writeFolder('.scratch/blog', files)
  return (await import('../../components/registry.ts')).posts.list()
}
const complaints = async (yaml) =>
  (await check(`---\n${yaml}\n---`, { frontmatter })).map(({ line, message }) => `${line}: ${message}`)

describe("the blog's front matter", () => {
  test.each([
    '2026-03-25',
    '"2026-3-25"',
    '2026/03/25',
    '2026.03.25',
    '20260325',
    '2026-03-25T23:30:00-08:00',
    '2026-03-25 00:10:00 +0900',
    '25 March 2026',
    '25th of Mar. 2026',
    '25-Mar-2026',
    'March 25, 2026',
    'Mar 25th 2026, 9:30 PM',
    'Wed, 25 Mar 2026 23:00:00 GMT',
    '25/03/2026',
    '03/25/2026',
    '25.03.2026',
    '2026年3月25日',
  ])('reads the date %s', async (date) => {
    expect((await read(`title: A\ndate: ${date}`)).date).toBe('2026-03-25')
  })

  test.each([
    ['date: 03/04/2026', /^3: .*ambiguous.*2026-04-03 or 2026-03-04/],
    ['DATE: 2026-02-30', /^3: .*"2026-02-30".*a day of the calendar/],
    ['date: 25/03/26', /^3: .*four-digit year/],
    ['date: 2026-03-25\ndarft: true', /^4: .*Did you mean the key "draft"/],
    ['date: 2026-03-25\ndraft: maybe', /^4: .*"maybe"/],
    ['date: 2026-03-25\nTitle: B', /^4: .*already has a title/],
    ['tags: a', /^1: The front matter needs date/],
  ])('names the cause in %j', async (yaml, message) => {
    expect(await complaints(`title: A\n${yaml}`)).toEqual([expect.stringMatching(message)])
  })

  test('takes a key that is near one of its own, once that one is there too', async () => {
    expect(await complaints('title: A\ndate: 2026-03-25\ntabs: true')).toEqual([
      expect.stringMatching(/"tags"\? If not, give/),
    ])
    expect(await complaints('title: A\ndate: 2026-03-25\ntabs: true\ntags:')).toEqual([])
  })

  test.each(['tags: [a b, 1]', 'Tags: a b, 1,', 'TAGS:\n  - " a b "\n  - 1'])('reads %j', async (tags) => {
    expect(await read(`Title: 1984\ndate: 2026-03-25\ndescription:\ndraft: No\nMine: 1\n${tags}`)).toEqual({
      title: '1984',
      date: '2026-03-25',
      description: '',
      draft: false,
      tags: ['a b', '1'],
      Mine: 1,
    })
  })
})

test.each([
  ['title: 2.0\ndescription: 007\ntags: [3.10, 3.1, 1e3]', ['2.0', '007', '3.10', '3.1', '1e3']],
  ['title: 0x10\ndescription: +1\ntags: 3.10', ['0x10', '+1', '3.10']],
])('a post keeps the spelling of the numbers in %j', async (yaml, expected) => {
  const [post] = await postsOf({ 'a.md': `---\ndate: 20260325\ndraft: 0\n${yaml}\n---` })
  const { title, description, tags } = post.frontmatter
  expect([title, description, ...tags]).toEqual(expected)
})

test("Jekyll's and Hugo's posts are taken, and those that their authors hid stay hidden", async () => {
  const posts = await postsOf({
    '_posts/2015-05-25-high-tides.md': '---\nlayout: post\ncategories: sea news\n---\n',
    '_posts/2015-05-26-hidden.md': '---\ntitle: A\npublished: false\n---\n',
    '_drafts/idea.md': 'No front matter yet.',
    'a/_index.md': '+++\ntitle = "Section"\n+++',
    'a/2001-01-01-b.md':
      '+++\ntitle = "B"\npublishDate = 2019-03-05T10:00:00Z\nsummary = "S"\nslug = "Own Name"\naliases = ["old", "/2019/b.html"]\n+++',
    'c.md': '---\nTitle: C\npublished: 2020-01-02\ntags: [a]\ncategories: [a, b c]\n---',
    'd.md': '---\nDraft: yes\n---',
  })
  expect(
    posts.map(({ route, frontmatter: { title, date, description, tags } }) => [route, title, date, description, tags]),
  ).toEqual([
    ['/posts/posts/2015-05-25-high-tides/', 'High tides', '2015-05-25', '', ['sea', 'news']],
    ['/posts/a/own-name/', 'B', '2019-03-05', 'S', []],
    ['/posts/c/', 'C', '2020-01-02', '', ['a', 'b c']],
  ])
  expect(posts.map(formerPaths)).toEqual([[], ['/posts/a/2001-01-01-b/', '/posts/a/old', '/2019/b.html'], []])
})

test.each([
  ['Oban Bay!', 'oban-bay'],
  ['U\u0308ber 日本', 'über-日本'],
  ['C++', 'c-plus-plus'],
  ['C#', 'c-sharp'],
  ['../a', 'a'],
  ['🌊', 'f09f8c8a'],
])('%s has the slug %s', (name, slug) => {
  expect(slugify(name)).toBe(slug)
})
