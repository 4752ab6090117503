import { Lines } from '../../../../../lib/tooling/index.ts'
import { asMarkdown } from '../../../spelling.ts'
import type { Usage } from '../../../usage.ts'
import { convertAsMarkdown, convertEitherWay, type Dialect } from '../../as-mdx.ts'
import { Body } from '../../body.ts'
import { hasTitleHeading, outlineOf } from '../../converted-text.ts'
import { Page } from '../../page.ts'
import { callout, readyMade, type TagPair } from '../../ready-made.ts'
import { asText, convertThemeElements, type ThemeElement } from '../../theme-elements.ts'

/** `format` is the site's: `mdx`, `md`, or `detect` to go by each file's ending. */
export function convertPage(given: Page, format: string): string {
  const page = withoutMdxFences(given)
  const body = new Body(page, { indentedCode: false })
  const noted = body.lines.find(
    ({ role, text }) => role === 'fenced' && /\bhighlight-(?:next-line|start)\b/.test(body.reveal(text)),
  )
  if (noted)
    given.warn(
      noted,
      'Code is not changed, so this comment is shown. Write [!code highlight], or {3} after the language.',
      'annotation',
    )
  for (const line of body.fenceStarts) {
    const [flag] = /\b(?:npm2yarn|live|reference)\b(?!=)/.exec(line.text.replace(/"[^"]*"/g, '')) ?? []
    if (flag) given.warn(line, `"${flag}" does nothing here, so this is a plain block of code.`)
  }
  const dialect: Dialect = {
    elements: (tree, conversion) => convertThemeElements(tree, conversion, themeTags(conversion.usage)),
  }
  const own = page.frontmatter.format ?? Object(page.frontmatter.mdx).format ?? format
  const isPlain = own === 'md' || (own === 'detect' && /\.md$/i.test(page.file))
  const output = isPlain ? convertAsMarkdown(page, dialect) : convertEitherWay(page, dialect)
  if (page !== given) given.laterChecks.push(...page.laterChecks)
  return page.site.isApp ? withTitleAbove(output, page) : output
}

/** Docusaurus shows the title unless the text starts with one. The app shows it only where the text has none at all. */
function withTitleAbove(text: string, { frontmatter: { title, hide_title } }: Page): string {
  const { blocks, frontmatter } = outlineOf(text)
  const first = blocks.find((node) => node.type !== 'span' && node.type !== 'html')
  if (!title || hide_title || !hasTitleHeading(text) || (first?.type === 'heading' && first.depth === 1)) return text
  return `${text.slice(0, frontmatter.end)}\n\n# ${asMarkdown(String(title))}\n${text.slice(frontmatter.end)}`
}

/** The page with the lines of each `mdx-code-block` fence emptied. Docusaurus reads what is in one as MDX. */
function withoutMdxFences(page: Page): Page {
  if (!page.lines.text.includes('mdx-code-block')) return page
  const body = new Body(page, { indentedCode: false })
  for (const start of body.fenceStarts.filter(({ text }) => /[`~]mdx-code-block\s*$/.test(text))) {
    const end = body.lines.find(({ role, number }) => role === 'fence end' && number > start.number)
    // Spaces keep the offsets of the source, for what is reported.
    for (const line of end ? [start, end] : []) line.text = ' '.repeat(line.text.length)
  }
  return new Page(page.site, page.file, { ...page, lines: new Lines(body.toString()) })
}

/** Gives the tags for the theme's `Tabs`, `TabItem` and `Admonition` in one page. */
function themeTags(usage: Usage): (element: ThemeElement) => TagPair | undefined {
  /** What the latest `Tabs` says of its items. */
  let listed: unknown
  let defaultValue: unknown
  return ({ name: written, from = `@theme/${written}`, prop }) => {
    const name = /^@theme(?:-original)?\/(\w+)$/.exec(from)?.[1]
    if (name === 'Admonition') return callout(usage, asText(prop('type')) ?? 'note', asText(prop('title')))
    if (name === 'Tabs') {
      listed = prop('values')
      defaultValue = prop('defaultValue')
      return readyMade(usage, 'tabs', { group: asText(prop('groupId')) })
    }
    if (name !== 'TabItem') return undefined
    const value = prop('value')
    const inList = [listed].flat().find((item) => Object(item).value === value)
    const selected = defaultValue === undefined ? !!(prop('default') ?? Object(inList).default) : defaultValue === value
    return readyMade(usage, 'tab', { label: String(prop('label') ?? Object(inList).label ?? value), selected })
  }
}
