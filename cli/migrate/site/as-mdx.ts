import { existsSync } from 'node:fs'
import type { Root } from 'mdast'
import { Halt, isError, Lines, type Range } from '../../../lib/tooling/index.ts'
import { convertTree, forMdx } from '../file.ts'
import { FileConversion } from '../file-conversion.ts'
import { noteImports } from '../modules.ts'
import { readMdx } from '../read-mdx.ts'
import { verify } from '../verify.ts'
import { Body, type Line, splitPrefix } from './body.ts'
import { admonitionTags, COLONS, containersIn, convertContainers } from './containers.ts'
import type { Page } from './page.ts'
import { escapeOurSyntax } from './prose.ts'

/** What a make adds to MDX. */
export interface Dialect {
  /** Changes the first lines of fences. */
  fences?(body: Body): void
  /** Makes its own edits for some elements, before the others are converted. */
  elements?(tree: Root, conversion: FileConversion): void
}

/** Converts a page as MDX with `:::` blocks and HTML comments. It throws a `Halt` where MDX cannot parse the page. */
export function convertAsMdx(page: Page, dialect: Dialect): string {
  const { site, lines, head } = page
  const body = new Body(page, { indentedCode: false })
  const partialFor = (imported: string): string | undefined =>
    existsSync(imported) ? site.include(imported) : undefined
  const conversion = new FileConversion(page.file, lines.text, site.usage, partialFor, 'braces')
  const { tree, hasMath } = readMdx(new Lines(masked(page, body)), head.end, site.plan.hasMath)

  for (const comment of body.comments) conversion.edits.replace(comment, ownComment(conversion.edits.slice(comment)))
  const before = body.lines.map(({ text }) => text)
  convertContainers(page, body, containersIn(body, COLONS), (container) => admonitionTags(page, container))
  dialect.fences?.(body)
  for (const [index, line] of body.lines.entries()) {
    // A marker that stays was masked too.
    if (line.text === before[index] && !COLONS.test(splitPrefix(line).rest)) continue
    const text = body.reveal(line.text)
    if (line.role === 'prose' && splitPrefix({ text }).rest.startsWith('<x-')) conversion.expected.components++
    conversion.edits.replace({ start: lines.startOf(line.number), end: lines.endOf(line.number) }, text)
  }
  noteImports(tree, conversion)
  dialect.elements?.(tree, conversion)
  if (hasMath) site.usage.needs.add('math')
  const output = convertTree(tree, head, conversion)

  page.laterChecks.push(async () => {
    if (![...page.report.problems, ...conversion.report.problems].some(isError))
      await verify(conversion, output, hasMath)
    page.report.addAll(conversion.report.problems)
  })
  return output
}

/** Converts a page as plain Markdown with `:::` blocks. */
export function convertAsMarkdown(page: Page, dialect: Dialect): string {
  const body = new Body(page, { indentedCode: true })
  escapeOurSyntax(body)
  convertContainers(page, body, containersIn(body, COLONS), (container) => admonitionTags(page, container))
  dialect.fences?.(body)
  return body
    .toString()
    .replace(/^<!--\s*truncate\s*-->$/m, (comment) => (body.comments.length ? ownComment(comment) : comment))
}

/** Converts a page as MDX, or else as plain Markdown if its name allows that. An app needs the page in any case. */
export function convertEitherWay(page: Page, dialect: Dialect): string {
  try {
    return convertAsMdx(page, dialect)
  } catch (error) {
    const mayBePlain = /\.md$/i.test(page.file)
    if (!(error instanceof Halt) || !(mayBePlain || page.site.isApp)) throw error
    if (!mayBePlain || (page.site.isApp && holdsJsx(page))) page.report.add(error.problem)
    return convertAsMarkdown(page, dialect)
  }
}

/** Whether a component closes outside code. Plain Markdown would lose it. */
function holdsJsx(page: Page): boolean {
  return new Body(page, { indentedCode: false }).prose.some(({ text }) =>
    /<\/[A-Z][a-z]|<[A-Z][a-z][^<>]*\/>/.test(text),
  )
}

function ownComment(comment: string): string {
  return /^<!--\s*truncate\s*-->$/.test(comment) ? '<!--more-->' : comment
}

/** The text with an empty expression of the same length in the place of all that MDX could not parse. */
function masked({ lines }: Page, body: Body): string {
  const rangeOf = (line: Line): Range => ({
    start: lines.startOf(line.number) + splitPrefix(line).prefix.length,
    end: lines.endOf(line.number),
  })
  const markers = body.prose.filter((line) => COLONS.test(splitPrefix(line).rest)).map(rangeOf)
  let text = lines.text
  for (const { start, end } of [...markers, ...body.comments]) {
    const inside = text.slice(start + 1, end - 1).replace(/(?<!\n[ \t>]*)>|[^\n>]/g, ' ')
    text = `${text.slice(0, start)}{${inside}}${text.slice(end)}`
  }
  return forMdx(text)
}
