import { existsSync } from 'node:fs'
import path from 'node:path'
import { asString } from '../../spelling.ts'
import { NeedsPerson } from '../../values.ts'
import { Body, type Line, rewrite, rewriteInfo, splitPrefix } from '../body.ts'
import { type Container, containersIn, convertContainers } from '../containers.ts'
import { type IdRule, type Make, type Place, SLUG_AS_NAMED } from '../make.ts'
import { dataIn } from '../order.ts'
import type { Page } from '../page.ts'
import { convertAttributeLists, escapeOurSyntax, removeTocMarks, warnOfEmoji } from '../prose.ts'
import { callout, capitalized, isCalloutName, plainTitle, readyMade, type TagPair } from '../ready-made.ts'
import { PAGE_FILE, type Site } from '../site.ts'
import { convertIndentedBlocks, joinTabs, tabTags } from './mkdocs-blocks.ts'

/** `/// tip | Title`, or a bare `///` */
const SLASHES = /^(\/{3,})[ \t]*(?:([a-z][\w-]*)(.*))?$/i
const SNIPPET = /^-+8<-+ +(["'])(.+)\1$/
/** `a.py`, `a.py:3:9` or `a.py:section` */
const SNIPPET_FILE = /^(.+?)(?::(\d*)(?::(\d*))?|:([a-z][\w-]*))?$/i
/** `++ctrl+alt+del++` */
const KEYS = /(?<![\w+])\+\+([\w-]+(?:\+[\w-]+)*)\+\+/g

export const mkdocs: Make = {
  async convert(page) {
    const body = new Body(page, { indentedCode: false })
    escapeOurSyntax(body)
    body.lines = convertIndentedBlocks(body.lines, page, body)
    for (const line of body.fenceStarts) rewriteInfo(line, ownInfo)
    convertSnippets(page, body)
    convertContainers(page, body, containersIn(body, SLASHES), (container) => tagsFor(container, page))
    joinTabs(body)
    for (const line of body.prose) line.text = line.text.replace(KEYS, (_, keys) => keysAsTags(keys, page))
    convertAttributeLists(page, body)
    removeTocMarks(page, body)
    warnOfEmoji(page, body)
    return body.toString()
  },
  rootOf(site) {
    const config = configOf(site)
    const root = config && path.resolve(path.dirname(config), Object(dataIn(config, site)).docs_dir ?? 'docs')
    return root && existsSync(root) ? root : undefined
  },
  idRule,
  places: placesInNav,
  routes: { slug: SLUG_AS_NAMED, route: "path.posix.join('/', slug, '/')" },
}

const configOf = (site: Site): string | undefined => site.find('mkdocs.yml', 'mkdocs.yaml')

/** Python-Markdown keeps ASCII alone and joins hyphens, unless the config names PyMdown's function. */
function idRule(site: Site): IdRule {
  const config = configOf(site)
  const keepsAll = !!config && site.textOf(config).includes('pymdownx.slugs')
  const asPymdown = (text: string): string => text.replace(/[^\p{L}\p{N}_\- ]/gu, '').replaceAll(' ', '-')
  const asPython = (text: string): string =>
    text
      .normalize('NFKD')
      .replace(/[^\w\s-]/g, '')
      .trim()
      .replace(/[-\s]+/g, '-')
  return { slugOf: (text) => (keepsAll ? asPymdown(text) : asPython(text)).toLowerCase(), separator: '_' }
}

/** `{ .py hl_lines="2 4-6" linenums="3" }` becomes `py {2,4-6} showLineNumbers=3`. */
function ownInfo(info: string): string {
  return info
    .replace(/^\s*\{\s*\.(\S+)(.*?)\s*\}\s*$/, '$1$2')
    .replace(/hl_lines=(["'])(.*?)\1/, (_, _quote, lines) => `{${lines.trim().replace(/\s+/g, ',')}}`)
    .replace(/linenums=(["'])(\d+).*?\1/, 'showLineNumbers=$2')
}

function tagsFor({ name, rest }: Container, { site }: Page): TagPair | undefined {
  const title = plainTitle(rest.replace(/^\|/, ''))
  if (name === 'tab') return tabTags(site, title)
  if (name === 'details') return readyMade(site.usage, 'details', { title })
  return isCalloutName(name) ? callout(site.usage, name, title) : undefined
}

function keysAsTags(keys: string, { site }: Page): string {
  const { opener, closer } = readyMade(site.usage, 'kbd')
  return keys
    .split('+')
    .map((key) => opener + capitalized(key) + closer)
    .join('+')
}

/** A snippet in text becomes an include. One that is all of a fence becomes that fence's `file=`. */
function convertSnippets(page: Page, body: Body): void {
  const { site } = page
  const emptied = new Set<Line>()
  for (const [index, line] of body.lines.entries()) {
    const [, , written] = SNIPPET.exec(splitPrefix({ text: body.reveal(line.text) }).rest) ?? []
    if (!written || line.role === 'indented') continue
    const { source, fragment } = snippetAt(written, site)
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

/** The file is looked for beside the config, in the folders that it names, and among the pages. */
function snippetAt(written: string, site: Site): { source: string; fragment: string | undefined } {
  const [, name = '', first, last, section] = SNIPPET_FILE.exec(written) ?? []
  const config = configOf(site)
  const home = config ? path.dirname(config) : path.dirname(site.root)
  const extensions: unknown[] = [config && Object(dataIn(config, site)).markdown_extensions].flat()
  const named = extensions.flatMap((each) => Object(Object(each)['pymdownx.snippets']).base_path ?? [])
  const candidates = [...named, '.', site.root].map((folder) => path.resolve(home, String(folder), name))
  const source = candidates.find((file) => existsSync(file)) ?? path.resolve(home, name)
  return { source, fragment: first === undefined ? section : `L${first || 1}-${last ? `L${last}` : ''}` }
}

/** Numbers the pages as `nav` lists them. A folder stands where its first page does, under its section's title. */
function placesInNav(site: Site): Map<string, Place> {
  const places = new Map<string, Place>()
  let order = 0
  function visit(entry: unknown, title?: string): string[] {
    if (typeof entry === 'string') {
      const file = path.join(site.root, entry)
      if (!PAGE_FILE.test(entry) || places.has(file)) return []
      places.set(file, { order: ++order, title })
      return [file]
    }
    if (!Array.isArray(entry)) return Object.entries(Object(entry)).flatMap(([key, value]) => visit(value, key))
    const pages = entry.flatMap((each) => visit(each))
    const folder = path.dirname(pages[0] ?? '')
    if (title && pages.every((page) => page.startsWith(folder + path.sep))) places.set(folder, { title })
    return pages
  }
  const config = configOf(site)
  for (const page of visit(config && Object(dataIn(config, site)).nav)) {
    for (let folder = path.dirname(page); folder.length > site.root.length; folder = path.dirname(folder))
      places.set(folder, { order: places.get(page)?.order, ...places.get(folder) })
  }
  return places
}
