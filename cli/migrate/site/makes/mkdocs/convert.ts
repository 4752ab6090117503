import { existsSync } from 'node:fs'
import path from 'node:path'
import { asString } from '../../../spelling.ts'
import { NeedsPerson } from '../../../values.ts'
import { Body, type Line, rewrite, rewriteInfo, splitPrefix } from '../../body.ts'
import { type Container, containersIn, convertContainers } from '../../containers.ts'
import { convertMath } from '../../math.ts'
import type { Page } from '../../page.ts'
import { convertAttributeLists, escapeOurSyntax, removeTocMarks } from '../../prose.ts'
import { callout, capitalized, isCalloutName, plainTitle, readyMade, type TagPair } from '../../ready-made.ts'
import { labelFor } from '../../sidebar.ts'
import { convertIndentedBlocks, joinTabs, tabTags } from './blocks.ts'
import type { Syntax } from './extensions.ts'
import { convertReferences, nameWhatPluginsFill } from './generated.ts'
import { convertMarkdownInHtml, endHtmlBlocks } from './in-html.ts'

/** `/// tip | Title`, or a bare `///` */
const SLASHES = /^(\/{3,})[ \t]*(?:([a-z][\w-]*)(.*))?$/i
const SNIPPET = /^-+8<-+ +(["'])(.+)\1$/
/** `a.py`, `a.py:3:9` or `a.py:section` */
const SNIPPET_FILE = /^(.+?)(?::(\d*)(?::(\d*))?|:([a-z][\w-]*))?$/i
/** `++ctrl+alt+del++` */
const KEYS = /(?<![\w+])\+\+([\w-]+(?:\+[\w-]+)*)\+\+/g
/** The `##` of `##Fares`, which is a heading to Python-Markdown. */
const TIGHT_HEADING = /^#{1,6}(?=\p{L})/u
/** `Title: Fares` as a page's first line */
const METADATA = /^ {0,3}[\w-]+:/
/** The inline markup of PyMdown's extensions, with the element that each makes. */
const INLINE_MARKUP = [
  { extension: 'pymdownx.mark', sign: /(?<![\w=])==(?=\S)([^=]+)(?<=\S)==(?![\w=])/g, element: 'mark' },
  { extension: 'pymdownx.caret', sign: /\^\^(?=\S)([^^]+)(?<=\S)\^\^/g, element: 'ins' },
  { extension: 'pymdownx.caret', sign: /(?<![[\\])\^([^\s^[\]]+)\^/g, element: 'sup' },
  { extension: 'pymdownx.tilde', sign: /(?<![~\\/])~([^\s~/]+)~(?!~)/g, element: 'sub' },
]

export function convertPage(page: Page, syntax: Syntax): string {
  const body = new Body(page, { indentedCode: false })
  const [first] = body.lines
  if (first && !page.head.end && METADATA.test(first.text))
    page.leave(
      first,
      'MkDocs took these first lines for metadata, and did not show them. Put --- above and below them.',
    )
  convertMarkdownInHtml(body)
  // Only after this step is it known which indented lines are code.
  body.lines = convertIndentedBlocks(body.lines, page, body, syntax)
  nameWhatPluginsFill(page, body, syntax)
  convertMath(page, body, { readsTex: true })
  escapeOurSyntax(body)
  endHtmlBlocks(body)
  if (!syntax.extensions.has('pymdownx.saneheaders'))
    for (const line of body.prose) line.text = line.text.replace(TIGHT_HEADING, '$& ')
  for (const line of body.fenceStarts) rewriteInfo(line, ownInfo)
  convertSnippets(page, body, syntax)
  convertContainers(page, body, containersIn(body, SLASHES), (container) => tagsFor(container, page, syntax))
  joinTabs(body)
  for (const line of body.prose) line.text = line.text.replace(KEYS, (_, keys) => keysAsTags(keys, page))
  for (const { sign, element } of INLINE_MARKUP.filter(({ extension }) => syntax.extensions.has(extension)))
    for (const line of body.prose) line.text = line.text.replace(sign, `<${element}>$1</${element}>`)
  if (syntax.hasReferences) convertReferences(page, body)
  convertAttributeLists(page, body)
  removeTocMarks(page, body)
  return body.toString()
}

/** `{ .py hl_lines="2 4-6" linenums="3" }` becomes `py {2,4-6} showLineNumbers=3`. */
function ownInfo(info: string): string {
  return info
    .replace(/^\s*\{\s*\.(\S+)(.*?)\s*\}\s*$/, '$1$2')
    .replace(/^(\s*[^\s{]+)\s*\{\s*([\w-]+=.*?)\s*\}\s*$/, '$1 $2')
    .replace(/hl_lines=(["'])(.*?)\1/, (_, _quote, lines) => `{${lines.trim().replace(/\s+/g, ',')}}`)
    .replace(/linenums=(["'])(\d+).*?\1/, 'showLineNumbers=$2')
}

function tagsFor({ name, rest, opener }: Container, page: Page, { tabGroup }: Syntax): TagPair | undefined {
  const { site } = page
  const title = plainTitle(rest.replace(/^\|/, ''))
  if (name === 'tab') return tabTags(site, { label: title, group: tabGroup })
  if (name === 'details') return readyMade(site.usage, 'details', { title })
  if (isCalloutName(name)) return callout(site.usage, name, title)
  if (['html', 'define', 'caption', 'figure-caption', 'table-caption'].includes(name)) return undefined
  page.warn(opener, `"/// ${name}" is a block of the site's own, and has become a note.`)
  return callout(site.usage, 'note', `${labelFor(name)} ${title}`.trim())
}

function keysAsTags(keys: string, { site }: Page): string {
  const { opener, closer } = readyMade(site.usage, 'kbd')
  return keys
    .split('+')
    .map((key) => opener + capitalized(key) + closer)
    .join('+')
}

/** A snippet in text becomes an include. One that is all of a fence becomes that fence's `file=`. */
function convertSnippets(page: Page, body: Body, { snippetFolders }: Syntax): void {
  const { site } = page
  const emptied = new Set<Line>()
  for (const [index, line] of body.lines.entries()) {
    const [, , written] = SNIPPET.exec(splitPrefix({ text: body.reveal(line.text) }).rest) ?? []
    if (!written || line.role === 'indented') continue
    const { source, fragment } = snippetAt(written, snippetFolders)
    const start = body.lines[index - 1]
    page.attempt(line, () => {
      if (line.role === 'prose')
        return rewrite(line, body.hide(`@include(${asString(site.include(source, fragment))})`))
      if (start?.role !== 'fence start' || body.lines[index + 1]?.role !== 'fence end')
        throw new NeedsPerson('A fence shows one file, and nothing beside it. Give this its own fence.')
      const file = site.showCode(source, fragment, page.file)
      rewriteInfo(start, (info) => `${info.trim() || 'text'} ${file}`)
      emptied.add(line)
    })
  }
  body.lines = body.lines.filter((line) => !emptied.has(line))
}

/** The file is looked for in each of the folders in turn. */
function snippetAt(written: string, folders: string[]): { source: string; fragment: string | undefined } {
  const [, name = '', first, last, section] = SNIPPET_FILE.exec(written) ?? []
  const candidates = folders.map((folder) => path.resolve(folder, name))
  const source = candidates.find((file) => existsSync(file)) ?? candidates[0] ?? name
  return { source, fragment: first === undefined ? section : `L${first || 1}-${last ? `L${last}` : ''}` }
}
