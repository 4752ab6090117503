import path from 'node:path'
import { asString } from '../../../spelling.ts'
import { Body, type Line, rewrite, rewriteInfo, splitPrefix } from '../../body.ts'
import { admonitionTags, COLONS, type Container, containersIn, convertContainers } from '../../containers.ts'
import { hasTitleHeading } from '../../converted-text.ts'
import { convertMath } from '../../math.ts'
import type { Page } from '../../page.ts'
import { convertAttributeLists, escapeOurSyntax, removeTocMarks } from '../../prose.ts'
import type { TagPair } from '../../ready-made.ts'
import { withHomeLayout } from './home.ts'
import { CAPTION, closeAtTabs, codeGroupFor, tabsFor } from './tabs.ts'
import { convertVue } from './vue.ts'

/** `<<< @/a.ts#name{1,2 ts} [Title]` */
const SNIPPET = /^<<<\s*(.+?)(?:#([\w.-]+))?\s*(?:\{([\d,-]*)\s*([^\s}]*)\s*([^}]*)\})?\s*(?:\[(.+)\])?$/
/** `<!--@include: ./a.md#name-->` or `<!--@include: ./a.md{3,9}-->` */
const INCLUDE = /^<!--\s*@include:\s*(.+?)(?:#([\w.-]+))?(?:\{(\d*),(\d*)\})?\s*-->$/
/** What has a meaning in VitePress's code, and shows as typed here. */
const IN_CODE = [
  { sign: /\/\/ ---cut/, message: 'Twoslash is not run, so the lines that it would cut are shown. Remove them.' },
  { sign: /\/\/ +\^\?/, message: 'Twoslash is not run, so this comment shows no type.' },
  {
    sign: /\[!code (?:error|warning)/,
    message: '[!code error] and [!code warning] are shown as typed. Write [!code highlight].',
  },
  { sign: /\[!code word:/, message: '[!code word:…] is shown as typed. Remove it, or mark the line.' },
]

export function convertPage(page: Page): string {
  const body = new Body(page, { indentedCode: true })
  const containers = containersIn(body, COLONS)
  closeAtTabs(containers, body)
  convertVue(page, body, containers)
  convertMath(page, body, { readsTex: false })
  escapeOurSyntax(body)
  for (const line of body.prose) page.attempt(line, () => convertFileLine(line, page, body))
  convertContainers(page, body, containers, (container) => tagsFor(container, containers, page, body))
  for (const line of body.fenceStarts)
    rewriteInfo(line, (info) => info.replace(CAPTION, (_, title) => ` title="${title.replaceAll('"', "'")}"`))
  for (const line of body.fenceStarts.filter(({ text }) => /[`~]\w+-vue\b/.test(text)))
    page.warn(line, 'Vue filled in the {{ }} of this code, which shows as typed here.', 'annotation')
  for (const { sign, message } of IN_CODE) {
    const line = body.lines.find(({ role, text }) => role === 'fenced' && sign.test(body.reveal(text)))
    if (line) page.warn(line, message, 'annotation')
  }
  convertAttributeLists(page, body)
  removeTocMarks(page, body)
  const text = withHomeLayout(body.toString(), page)
  // VitePress puts a title of the front matter in the browser's tab alone.
  const { title } = page.frontmatter
  if (title !== undefined && hasTitleHeading(text) && !text.includes('$frontmatter.title'))
    Object.assign(page.newKeys, { title: undefined, tabTitle: title })
  return text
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

function tagsFor(container: Container, all: Container[], page: Page, body: Body): TagPair | undefined {
  if (container.name === 'raw' || container.name === 'v-pre') return { opener: '', closer: '' }
  if (container.name === 'tabs') return tabsFor(container, all, page, body)
  return container.name === 'code-group' ? codeGroupFor(container, page, body) : admonitionTags(page, container)
}
