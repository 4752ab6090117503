import path from 'node:path'
import type { Root } from 'mdast'
import { Lines, walk } from '../../../../lib/tooling/index.ts'
import type { FileConversion } from '../../file-conversion.ts'
import { type JsxElement, tagsOf, valueGiven } from '../../tags.ts'
import { isLiteral, NeedsPerson } from '../../values.ts'
import { convertAsMarkdown, convertEitherWay, type Dialect } from '../as-mdx.ts'
import { Body } from '../body.ts'
import type { Make, Place } from '../make.ts'
import { dataIn } from '../order.ts'
import { Page } from '../page.ts'
import { warnOfEmoji } from '../prose.ts'
import { callout, readyMade, type TagPair } from '../ready-made.ts'
import type { Site } from '../site.ts'

export const docusaurus: Make = {
  async convert(given) {
    const page = withoutMdxFences(given)
    const body = new Body(page, { indentedCode: false })
    warnOfEmoji(page, body)
    const noted = body.lines.find(
      ({ role, text }) => role === 'fenced' && /\bhighlight-(?:next-line|start)\b/.test(body.reveal(text)),
    )
    if (noted)
      page.warn(
        noted,
        'Code is not changed, so this comment is shown. Write [!code highlight], or {3} after the language.',
      )
    const dialect: Dialect = { elements: convertThemeElements }
    const { format, mdx } = page.head.values ?? {}
    const isPlain = (format ?? Object(mdx).format) === 'md'
    const output = isPlain ? convertAsMarkdown(page, dialect) : convertEitherWay(page, dialect)
    if (page !== given) given.laterChecks.push(...page.laterChecks)
    return output
  },
  rootOf(site) {
    const config = site.files.find((file) => /^docusaurus\.config\.\w+$/.test(path.basename(file)))
    return config && path.join(path.dirname(config), 'docs')
  },
  isPartial: (name) => /(?:^|\/)_/.test(name),
  places: placesOfCategories,
  sidebarCode: /^sidebars\.\w+$/,
  routes: {
    slug: `const parts = name.split('/').map((part) => part.replace(/^\\d+\\s*[-_.]+\\s*(?=[^-_.\\s\\d])/, ''))
    const own = String(parts.pop())
    const { slug, id = own } = frontmatter
    const standsForFolder = ['index', 'readme', parts.at(-1)?.toLowerCase()].includes(own.toLowerCase())
    return path.posix.resolve('/', ...parts, String(slug ?? (standsForFolder ? '' : id))).slice(1)`,
    route: "path.posix.join('/docs', slug)",
  },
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

/** Makes ready-made components of the theme's `Tabs`, `TabItem` and `Admonition`. */
function convertThemeElements(tree: Root, conversion: FileConversion): void {
  const { edits, usage, imports } = conversion
  /** The labels that the latest `Tabs` lists in its `values`. */
  let listed: unknown

  function tagsFor(node: JsxElement, name: string): TagPair | undefined {
    const prop = (key: string): unknown => literalProp(node, key, conversion)
    if (name === 'Admonition') return callout(usage, String(prop('type') ?? 'note'), String(prop('title') ?? ''))
    if (name === 'Tabs') {
      listed = prop('values')
      return readyMade(usage, 'tabs')
    }
    if (name !== 'TabItem') return undefined
    const inList = [listed].flat().find((item) => Object(item).value === prop('value'))
    return readyMade(usage, 'tab', { label: String(prop('label') ?? Object(inList).label ?? prop('value')) })
  }

  walk(tree, (node) => {
    if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return
    const from = imports.get(node.name ?? '')?.from ?? `@theme/${node.name}`
    const { opener, closer } = tagsOf(node, edits)
    const name = /^@theme(?:-original)?\/(\w+)$/.exec(from)?.[1]
    const tags =
      name && conversion.attempt(opener, 'Write its label or title as plain text.', () => tagsFor(node, name))
    if (!tags) return
    edits.replace(opener, closer ? tags.opener : tags.opener + tags.closer)
    if (closer) edits.replace(closer, tags.closer)
    conversion.expected.components++
    // As a fragment, it has its body converted and its tags left alone.
    node.name = null
  })
}

function literalProp({ attributes }: JsxElement, name: string, conversion: FileConversion): unknown {
  const attribute = attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name)
  const value = attribute?.type === 'mdxJsxAttribute' ? valueGiven(attribute, conversion) : undefined
  if (!isLiteral(value)) throw new NeedsPerson()
  return value
}

function placesOfCategories(site: Site): Map<string, Place> {
  const files = site.files.filter((file) => /^_category_\.(?:json|ya?ml)$/.test(path.basename(file)))
  return new Map(
    files.map((file) => {
      const { position, label } = Object(dataIn(file, site))
      return [path.dirname(file), { order: position, title: label }]
    }),
  )
}
