import { existsSync } from 'node:fs'
import path from 'node:path'
import { asString } from '../../spelling.ts'
import { Body, type Line, rewrite, rewriteInfo, splitPrefix } from '../body.ts'
import { admonitionTags, COLONS, type Container, containersIn, convertContainers } from '../containers.ts'
import type { Make } from '../make.ts'
import type { Page } from '../page.ts'
import { convertAttributeLists, escapeOurSyntax, removeTocMarks, warnOfEmoji } from '../prose.ts'
import { readyMade, type TagPair } from '../ready-made.ts'
import { convertVue } from './vue.ts'

/** `<<< @/a.ts#name{1,2 ts} [Title]` */
const SNIPPET = /^<<<\s*(.+?)(?:#([\w.-]+))?\s*(?:\{([\d,-]*)\s*([^\s}]*)\s*([^}]*)\})?\s*(?:\[(.+)\])?$/
/** `<!--@include: ./a.md#name-->` or `<!--@include: ./a.md{3,9}-->` */
const INCLUDE = /^<!--\s*@include:\s*(.+?)(?:#([\w.-]+))?(?:\{(\d*),(\d*)\})?\s*-->$/
/** The `[a.js]` in a fence's info. */
const CAPTION = /\s*\[(.*)\]/

export const vitepress: Make = {
  async convert(page) {
    const body = new Body(page, { indentedCode: true })
    const containers = containersIn(body, COLONS)
    convertVue(page, body, containers)
    escapeOurSyntax(body)
    for (const line of body.prose) page.attempt(line, () => convertFileLine(line, page, body))
    convertContainers(page, body, containers, (container) => tagsFor(container, page, body))
    for (const line of body.fenceStarts)
      rewriteInfo(line, (info) => info.replace(CAPTION, (_, title) => ` title="${title.replaceAll('"', "'")}"`))
    const cut = body.lines.find(({ role, text }) => role === 'fenced' && body.reveal(text).includes('// ---cut'))
    if (cut) page.warn(cut, 'Twoslash is not run, so the lines that it would cut are shown. Remove them.')
    convertAttributeLists(page, body)
    removeTocMarks(page, body)
    warnOfEmoji(page, body)
    return body.toString()
  },
  rootOf: (site) =>
    [site.folder, path.join(site.folder, 'docs')].find((each) => existsSync(path.join(each, '.vitepress'))),
  idRule: () => ({ slugOf, separator: '-' }),
  sidebarCode: /^\.vitepress$/,
  routes: { slug: "return name.replace(/(?:^|\\/)index$/, '')", route: "path.posix.join('/', slug)" },
}

/** VitePress makes a hyphen of each run of punctuation, where GitHub drops it. */
function slugOf(text: string): string {
  const words = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
  const slug = words.filter(Boolean).join('-').toLowerCase()
  return /^\d/.test(slug) ? `_${slug}` : slug
}

/** Converts a line that shows a file's code or includes its Markdown. */
function convertFileLine(line: Line, { site, file }: Page, body: Body): void {
  const pathOf = (written: string): string =>
    written.startsWith('@') ? path.join(site.root, written.slice(1)) : path.resolve(path.dirname(file), written)
  const rest = body.reveal(splitPrefix(line).rest)
  const [, included, name, first, last] = INCLUDE.exec(rest) ?? []
  if (included) {
    const lines = first === undefined ? undefined : `L${first || 1}-${last && `L${last}`}`
    rewrite(line, body.hide(`@include(${asString(site.include(pathOf(included), name ?? lines))})`))
  }
  const [, shown, region, marked, language, flags, title] = SNIPPET.exec(rest) ?? []
  if (!shown || shown.startsWith('<')) return
  const info = [language || path.extname(shown).slice(1) || 'text', site.showCode(pathOf(shown), region, file)]
  const more = [marked && `{${marked}}`, flags, title && `[${title}]`]
  rewrite(line, `\`\`\`${[...info, ...more].filter(Boolean).join(' ')}`, '```')
  line.role = 'fence start'
}

function tagsFor(container: Container, page: Page, body: Body): TagPair | undefined {
  if (container.name === 'raw' || container.name === 'v-pre') return { opener: '', closer: '' }
  if (container.name !== 'code-group') return admonitionTags(page, container)
  const { opener, closer } = container
  const inside = body.lines.filter(({ number }) => number > opener.number && number < (closer?.number ?? Infinity))
  for (const start of inside.filter(({ role }) => role === 'fence start')) {
    const isSnippet = start.text.includes('\n')
    const end = isSnippet ? start : inside.find(({ role, number }) => role === 'fence end' && number > start.number)
    const { prefix, rest } = splitPrefix(start)
    const label = CAPTION.exec(rest)?.[1] ?? /file=\S*?([^/\s#]+)(?=[\s#])/.exec(rest)?.[1] ?? /\w+/.exec(rest)?.[0]
    const tab = readyMade(page.site.usage, 'tab', { label: label ?? 'txt' })
    start.text = `${prefix}${body.hide(tab.opener)}\n${start.text.replace(CAPTION, '')}`
    if (end) end.text += `\n${prefix}${body.hide(tab.closer)}`
  }
  return readyMade(page.site.usage, 'tabs')
}
