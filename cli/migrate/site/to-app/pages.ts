import { isError, rangeOf } from '../../../../lib/tooling/index.ts'
import { Edits } from '../../edits.ts'
import { asComment } from '../../modules.ts'
import { asAttribute } from '../../spelling.ts'
import type { Converted } from '../convert-site.ts'
import { hasTitleHeading, outlineOf } from '../converted-text.ts'
import { nameIn, shown } from '../files.ts'
import { withKeys } from '../frontmatter.ts'
import { placeOf } from '../order.ts'
import { allItems, type SidebarItem } from '../sidebar.ts'
import { slugInDocsApp } from './verdict.ts'

/** The keys to which the app gives a meaning, each with what it takes. */
const APP_KEYS: Record<string, (value: unknown) => boolean> = {
  title: isText,
  tabTitle: isText,
  description: isText,
  order: (value) => typeof value === 'number',
  aliases: (value) => [value].flat().every((each) => typeof each === 'string'),
  draft: (value) => typeof value === 'boolean',
  unlisted: (value) => typeof value === 'boolean',
}

function isText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number'
}

/** A page's text for the app, whose front matter always passes the app's schema. */
export function asAppPage(converted: Converted, sidebar: SidebarItem[] | undefined): string {
  const { page, output } = converted
  const { site } = page
  // Front matter that cannot be read may say that the page is a draft.
  if (converted.text === undefined || !page.head.values) {
    const [reason] = page.report.problems.filter(isError)
    site.leftovers.add('hidden', `${shown(page.file)}: ${reason?.message}`)
    page.newKeys.draft = true
    return `---\ndraft: true\n---\n\n${converted.text ?? page.lines.text}`
  }
  const text = withMistakesMarked(converted)
  const slug = page.route.slice(1)
  const keys: Record<string, unknown> = {
    ...page.newKeys,
    slug: slug === slugInDocsApp(nameIn(site.content, output)) ? undefined : `/${slug}`,
  }
  const label = allItems(sidebar ?? []).find((item) => item.page === page)?.label
  if (page.frontmatter.title === undefined && !hasTitleHeading(text)) keys.title = label
  if (!sidebar) keys.order = page.frontmatter.order ?? placeOf(page, new Map()).order
  for (const [key, value] of Object.entries({ ...page.frontmatter, ...keys })) {
    const fits = APP_KEYS[key]?.(value) ?? !/^(?:drafts?|darft)$/i.test(key)
    if (fits || value === undefined) continue
    Object.assign(keys, { [key]: undefined, [`old_${key}`]: value })
    site.leftovers.add('key', `${key} in ${shown(page.file)} is now old_${key}, since the app takes no such value`)
  }
  return withKeys(text, keys)
}

/** The text with an `<x-todo>` above each block that needs a person. A script that is left in it becomes a comment. */
export function withMistakesMarked({ page, text = '' }: Converted): string {
  const edits = new Edits(text)
  const { blocks, nodes, frontmatter } = outlineOf(text)
  let searchFrom = frontmatter.end
  for (const { message, start } of page.report.problems.filter(isError).sort((a, b) => a.start - b.start)) {
    // What needs a person stays as it was typed.
    const typed = page.lines.text.slice(start, Math.min(start + 30, page.lines.endOf(page.lines.lineAt(start))))
    const found = start > page.head.end || !page.head.end ? text.indexOf(typed, searchFrom) : -1
    if (found !== -1) searchFrom = found
    const block = blocks.findLast((node) => rangeOf(node).start <= searchFrom) ?? blocks[0]
    const mark = `<x-todo note="${asAttribute(message)}" />\n\n`
    edits.insert(block ? edits.lineStart(rangeOf(block).start) : text.length, block ? mark : `\n\n${mark}`)
  }
  for (const node of nodes)
    if (node.type === 'html' && /^<script\b(?![^>]*\ssrc=)/.test(node.value) && page.report.problems.some(isError))
      edits.replace(rangeOf(node), asComment(edits.slice(rangeOf(node))))
  return edits.apply()
}
