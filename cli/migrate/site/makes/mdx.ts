// Sites of plain MDX, such as those of Nextra, Fumadocs, Starlight and Mintlify.

import path from 'node:path'
import { convertAsMarkdown, convertAsMdx } from '../as-mdx.ts'
import { type Body, rewriteInfo } from '../body.ts'
import { type Make, type Place, SLUG_AS_NAMED } from '../make.ts'
import { dataIn } from '../order.ts'
import { PAGE_FILE, type Site } from '../site.ts'

/** The words after a fence's language that switch something on, and so are no title. */
const FLAG = /^(?:twoslash|showLineNumbers|copy|live|npm2yarn|wrap|lines|expandable|no-?\w[\w-]*|\+parse)$/
/** The language, and the words after it up to the first that has a value or lists lines. */
const BARE_WORDS = /^(\s*[^\s={]+ +)((?:[^\s={}"'/][^\s={}]*(?: +|$))+)/

export const mdx: Make = {
  async convert(page) {
    const convert = /\.md$/i.test(page.file) ? convertAsMarkdown : convertAsMdx
    return convert(page, { fences: nameBareTitles })
  },
  isPartial: (name) => /(?:^|\/)_|^snippets\//.test(name),
  places: placesInMetaFiles,
  sidebarCode: /^(?:_meta(?:\.global)?\.[jt]sx?|astro\.config\.\w+|(?:docs|mint)\.json)$/,
  routes: { slug: SLUG_AS_NAMED.replace('index|', 'index|page|'), route: "path.posix.join('/', slug)" },
}

/** `js Start the server` becomes `js title="Start the server"`. */
function nameBareTitles(body: Body): void {
  for (const line of body.fenceStarts)
    rewriteInfo(line, (info) =>
      info.replace(BARE_WORDS, (whole, language, bare: string) => {
        const words = bare.trim().split(/ +/)
        const title = words.filter((word) => !FLAG.test(word)).join(' ')
        if (!title || /\b(?:title|filename)=/.test(info)) return whole
        const parts = [`title="${title.replaceAll('"', "'")}"`, ...words.filter((word) => FLAG.test(word))]
        return language + parts.join(' ') + (bare.endsWith(' ') ? ' ' : '')
      }),
    )
}

/** Nextra's `_meta.json` has a key for each entry. Fumadocs' `meta.json` lists them as `pages`, and names its own folder. */
function placesInMetaFiles(site: Site): Map<string, Place> {
  const places = new Map<string, Place>()
  const add = (target: string, place: Place): void => void places.set(target, { ...places.get(target), ...place })
  for (const file of site.files.filter((each) => /^_?meta\.json$/.test(path.basename(each)))) {
    const folder = path.dirname(file)
    const data = Object(dataIn(file, site))
    const isList = path.basename(file) === 'meta.json' && (Array.isArray(data.pages) || typeof data.title === 'string')
    if (isList && data.title) add(folder, { title: data.title })
    const names: unknown[] = isList ? (data.pages ?? []) : Object.keys(data)
    for (const [index, name] of names.entries()) {
      const target = path.join(folder, String(name).replace(/^\.\.\./, ''))
      if (target === folder) continue
      const page = site.pages.find((each) => each.replace(PAGE_FILE, '') === target)
      const entry = isList ? undefined : data[String(name)]
      const title = typeof entry === 'string' ? entry : Object(entry).title
      for (const each of page ? [page, target] : [target]) add(each, { order: index + 1, ...(title && { title }) })
    }
  }
  return places
}
