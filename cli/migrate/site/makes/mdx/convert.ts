import path from 'node:path'
import type { Usage } from '../../../usage.ts'
import { convertAsMarkdown, convertEitherWay, type Dialect } from '../../as-mdx.ts'
import { type Body, rewriteInfo } from '../../body.ts'
import type { Page } from '../../page.ts'
import { callout, isCalloutName, readyMade, type TagPair } from '../../ready-made.ts'
import { asText, convertThemeElements, type ThemeElement } from '../../theme-elements.ts'

/** The words after a fence's language that switch something on, and so are no title. */
const FLAG = /^(?:twoslash|showLineNumbers|copy|live|npm2yarn|wrap|lines|expandable|no-?\w[\w-]*|\+parse)$/
/** The language, and the words after it up to the first that has a value or lists lines. */
const BARE_WORDS = /^(\s*[^\s={]+ +)((?:[^\s={}"'/][^\s={}]*(?: +|$))+)/

export function convertPage(page: Page): string {
  const dialect: Dialect = {
    fences(body) {
      nameBareTitles(body)
      nameFumadocsSyntax(page, body)
    },
  }
  // Under `--out`, the starter config imports the theme's own components.
  if (page.site.isApp)
    dialect.elements = (tree, conversion) => convertThemeElements(tree, conversion, themeTags(conversion.usage))
  return /\.md$/i.test(page.file) ? convertAsMarkdown(page, dialect) : convertEitherWay(page, dialect)
}

/** Gives the tags for the callouts, tabs and folded blocks of Nextra, Fumadocs, Starlight and Mintlify in one page. */
function themeTags(usage: Usage): (element: ThemeElement) => TagPair | undefined {
  /** The labels that the latest `Tabs` lists, and that no tab has had yet. */
  let labels: unknown[] = []
  return ({ name, from, prop }) => {
    if (from && path.isAbsolute(from)) return undefined
    const title = (): string | undefined => asText(prop('title'))
    if (name === 'Callout' || name === 'Aside') return callout(usage, asText(prop('type')) ?? 'note', title())
    if (/^[A-Z]/.test(name) && isCalloutName(name)) return callout(usage, name.toLowerCase(), title())
    if (name === 'Accordion') return readyMade(usage, 'details', { title: title(), open: !!prop('defaultOpen') })
    if (name === 'Tabs') {
      labels = [prop('items') ?? []].flat()
      return readyMade(usage, 'tabs', { group: asText(prop('groupId') ?? prop('syncKey') ?? prop('storageKey')) })
    }
    if (!['Tab', 'Tabs.Tab', 'TabItem'].includes(name)) return undefined
    const listed = labels.shift()
    const label = prop('label') ?? prop('title') ?? prop('value') ?? Object(listed).label ?? listed
    return readyMade(usage, 'tab', { label: asText(label) ?? 'Tab' })
  }
}

function nameFumadocsSyntax(page: Page, body: Body): void {
  for (const line of body.prose.filter(({ text }) => /<include[\s>]/.test(text)))
    page.leave(line, 'Write @include() for Markdown, or a fence with file= for code.')
  for (const line of body.fenceStarts.filter(({ text }) => /\stab=/.test(text)))
    page.warn(line, 'A fence with tab= is no tab here. Put it in an <x-tab>.')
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
