// The sidebar's order goes into each page's front matter, where `tree()` reads it.

import path from 'node:path'
import { parseDocument } from 'yaml'
import { FOLDER_PAGES } from '../../../lib/tooling/index.ts'
import type { Place } from './make.ts'
import type { Page } from './page.ts'
import { isInside, PAGE_FILE, type Site, shown } from './site.ts'

/** The values in a file of JSON or YAML. One that cannot be read gives none, and a note. */
export function dataIn(file: string, site: Site): unknown {
  const document = parseDocument(site.textOf(file), { logLevel: 'silent', uniqueKeys: false })
  const [error] = document.errors
  if (!error) return document.toJS()
  const note = `${shown(file)} cannot be read, so its order is not carried over: ${error.message.split('\n')[0]}`
  if (!site.notes.includes(note)) site.notes.push(note)
  return undefined
}

const isFolderPage = (file: string): boolean => FOLDER_PAGES.includes(path.parse(file).name)

/** A page's place: its folder's if it stands for that, or else what the site's data or its own front matter says. */
export function placeOf({ file, head }: Page, places: Map<string, Place>): Place {
  const { sidebar_position, sidebar } = head.values ?? {}
  const ofFolder = isFolderPage(file) ? places.get(path.dirname(file)) : undefined
  const own = places.get(file)
  return {
    order: ofFolder?.order ?? own?.order ?? sidebar_position ?? Object(sidebar).order,
    title: ofFolder?.title ?? own?.title,
  }
}

/** The text with the keys of its place that its front matter lacks. */
export function withPlace(text: string, page: Page, place: Place): string {
  const lacking = Object.entries(place).filter(
    ([key, value]) => value !== undefined && !(key in Object(page.head.values)),
  )
  if (!lacking.length) return text
  if (page.head.isLenient) {
    page.warn({ number: 1 }, `The front matter is not YAML. Add its place yourself: ${asYaml(lacking).trim()}`)
    return text
  }
  const hasHead = /^---[ \t]*\n/.test(text) && (page.head.end > 0 || !page.lines.text.startsWith('---'))
  return hasHead ? text.replace('\n', () => `\n${asYaml(lacking)}`) : `---\n${asYaml(lacking)}---\n\n${text}`
}

function asYaml(entries: [string, unknown][]): string {
  return entries.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`).join('')
}

/** A page for each folder that has a place and no page to hold it, by the path that it would have had. It lists the folder. */
export function folderPages(site: Site, pages: Page[], places: Map<string, Place>): Map<string, string> {
  const made = new Map<string, string>()
  for (const [folder, { order, title = path.basename(folder) }] of places) {
    const below = pages.filter(({ file }) => file !== folder && isInside(folder, file))
    const direct = below.filter(({ file }) => path.dirname(isFolderPage(file) ? path.dirname(file) : file) === folder)
    if (
      folder === site.root ||
      !below.length ||
      below.some(({ file }) => path.dirname(file) === folder && isFolderPage(file))
    )
      continue
    const namesakes = [folder, path.join(folder, path.basename(folder))]
    if (pages.some(({ file }) => namesakes.includes(file.replace(PAGE_FILE, '')))) {
      site.notes.push(
        `${shown(folder)} has its page under another name. Rename that index.md to give the folder its place.`,
      )
      continue
    }
    const orderOf = (page: Page): number => placeOf(page, places).order ?? Number.MAX_VALUE
    const links = direct
      .sort((a, b) => orderOf(a) - orderOf(b))
      .map(
        (page) =>
          `- [${titleOf(page)}](<${path.relative(folder, page.file).replace(PAGE_FILE, '.md').replaceAll(path.sep, '/')}>)\n`,
      )
    const head = asYaml(Object.entries({ title, order }).filter(([, value]) => value !== undefined))
    made.set(path.join(folder, 'index.md'), `---\n${head}---\n\n# ${title}\n\n${links.join('')}`)
  }
  return made
}

function titleOf({ head, lines, file }: Page): string {
  const title = head.values?.title ?? /^# ([^{<\n]+)/m.exec(lines.text)?.[1] ?? path.parse(file).name
  return String(title)
    .trim()
    .replace(/[[\]<]/g, '\\$&')
}
