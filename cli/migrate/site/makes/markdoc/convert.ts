import { existsSync } from 'node:fs'
import path from 'node:path'
import { htmlTagNames } from 'html-tag-names'
import { tagNameForJsx } from '../../../../../lib/tooling/index.ts'
import { foldersAbove } from '../../../../folders-above.ts'
import { UsageError } from '../../../../usage.ts'
import { propAttribute } from '../../../attributes.ts'
import { Edits } from '../../../edits.ts'
import { asComment } from '../../../modules.ts'
import { asString } from '../../../spelling.ts'
import { NeedsPerson, toExpression } from '../../../values.ts'
import { Body, rewriteInfo } from '../../body.ts'
import type { Page } from '../../page.ts'
import { escapeOurSyntax } from '../../prose.ts'
import { CELL_ATTRIBUTES, convertTables, TABLE_END, TABLE_START } from './tables.ts'
import { conditionOf, echoOf, ownValue } from './values.ts'

/** What Markdoc's parser finds between `{%` and `%}`. Its `end` is the last character. */
interface Token {
  type: string
  start: number
  end: number
  meta?: {
    tag?: string
    variable?: unknown
    attributes?: { type: string; name: string; value: unknown }[] | null
    error?: { message: string }
  }
}

type ParseTags = (text: string) => Token[]
type Attributes = Record<string, unknown>

const PARTIAL_FOLDERS = ['.', 'partials', '_partials', 'markdoc/partials']

export async function convertPage(page: Page): Promise<string> {
  const parseTags = await loadParser()
  const body = new Body(page, { indentedCode: false })
  escapeOurSyntax(body)
  escapeWhatIsNoHtml(body)
  for (const line of body.fenceStarts) rewriteInfo(line, (info) => ownInfo(info, parseTags))
  convertTags(page, body, parseTags)
  convertTables(body)
  return body.toString()
}

async function loadParser(): Promise<ParseTags> {
  try {
    return (await import('@markdoc/markdoc')).default.parseTags as unknown as ParseTags
  } catch {
    throw new UsageError('--from markdoc needs its parser. Run "npm install --save-dev @markdoc/markdoc".')
  }
}

/** Markdoc shows `Array<string>` as it is typed, where it would be an element here. */
function escapeWhatIsNoHtml(body: Body): void {
  for (const line of body.prose)
    line.text = line.text.replace(/\{%.*?%\}|(?<!\\)<\/?([a-z][\w-]*)(?=[\s/>])/gi, (found, name) =>
      !name || htmlTagNames.includes(name) ? found : `\\${found}`,
    )
}

/** `js {% title="a.js" process=false %}` becomes `js title="a.js"`. */
function ownInfo(info: string, parseTags: ParseTags): string {
  const token = parseTags(info).find(({ type }) => type === 'annotation')
  if (!token) return info
  const attributes = Object.entries(attributesOf(token)).filter(([name]) => name !== 'process')
  const written = attributes.map(([name, value]) => ` ${name}=${JSON.stringify(value)}`).join('')
  const language = info.slice(0, token.start).trim() || (written && 'text')
  return language + written + info.slice(token.end + 1)
}

function attributesOf({ meta }: Token): Attributes {
  const attributes: Attributes = {}
  for (const { type, name, value } of meta?.attributes ?? []) {
    if (type === 'class') attributes.class = `${attributes.class ?? ''} ${name}`.trim()
    else attributes[name] = value
  }
  return attributes
}

/** Converts every tag outside code. Each keeps its number of lines. */
function convertTags(page: Page, body: Body, parseTags: ParseTags): void {
  const text = body.lines.map((line) => line.text).join('\n')
  const edits = new Edits(text)
  const moved = new Map<number, string>()
  let tableDepth = 0
  for (const token of parseTags(text).filter(({ type }) => type !== 'text')) {
    const range = { start: token.start, end: token.end + 1 }
    const index = text.slice(0, token.start).split('\n').length - 1
    const line = body.lines[index]
    if (line?.role !== 'prose') continue
    // The strings in a tag may hold what was taken for code.
    const whole = parseTags(body.reveal(edits.slice(range))).find(({ type }) => type !== 'text') ?? token
    if (whole.meta?.tag === 'table' && whole.type !== 'tag') tableDepth += whole.type === 'tag_open' ? 1 : -1
    const isAmongWords =
      /[\p{L}\ufdd2]/u.test(line.text.replace(/\{%.*?(?:%\}|$)/g, '')) && !edits.slice(range).includes('\n')
    const converted = page.attempt(line, () => {
      if (whole.type !== 'annotation') return ownTag(whole, page, isAmongWords)
      const attributes = attributesOf(whole)
      if (tableDepth && /^\s*[-*+](?:\s|$)/.test(line.text)) return CELL_ATTRIBUTES + JSON.stringify(attributes)
      const { id, ...others } = attributes
      if (id) moved.set(index, /^[\s>]*#+ /.test(line.text) ? ` {#${id}}` : `<a id="${id}"></a>`)
      if (!Object.keys(others).length) return ''
      page.warn(line, 'This annotation is kept as a comment, since Markdown here has none. Use HTML or a component.')
      return asComment(edits.slice(range).slice(2, -2))
    })
    if (converted === undefined) continue
    // After a letter, an at-sign starts no directive.
    const gap = converted.startsWith('@') && /\w/.test(text.charAt(token.start - 1)) ? '{{-- --}}' : ''
    const tail = /^@(?:else|endif)$/.test(converted) && /[\w(]/.test(text.charAt(range.end)) ? '{{-- --}}' : ''
    edits.replace(range, (converted && body.hide(gap + converted + tail)) + edits.slice(range).replace(/[^\n]+/g, ''))
  }
  for (const [index, converted] of edits.apply().split('\n').entries()) {
    const ending = moved.get(index)
    Object.assign(body.lines[index] ?? {}, { text: ending ? converted.trimEnd() + ending : converted })
  }
}

function ownTag(token: Token, page: Page, isAmongWords: boolean): string {
  const { usage } = page.site
  const { tag = '', variable, error } = token.meta ?? {}
  if (error) throw new NeedsPerson(`Markdoc cannot read it: ${error.message}`)
  if (token.type === 'variable') return echoOf(variable, usage)
  const isCloser = token.type === 'tag_close'
  const attributes = attributesOf(token)
  if (tag === 'if') return isCloser ? '@endif' : `@if (${conditionOf(attributes.primary, usage)})`
  if (tag === 'else') return 'primary' in attributes ? `@elseif (${conditionOf(attributes.primary, usage)})` : '@else'
  if (tag === 'comment') return isCloser ? '--}}' : '{{--'
  if (tag === 'table') return isCloser ? TABLE_END : TABLE_START
  if (tag === 'partial') return includeOf(attributes, page)
  const name = tagNameForJsx(tag)
  if (isCloser) return `</x-${name}>`
  const props = Object.entries(attributes).map(
    ([key, value]) => [key === 'class' ? 'className' : key, ownValue(value, usage)] as const,
  )
  const component = usage.component(name, tag, undefined)
  component.uses.push(Object.fromEntries(props))
  component.isInText ||= isAmongWords
  component.holdsBlocks ||= token.type === 'tag_open' && !isAmongWords
  const parts = [`x-${name}`, ...props.map(([key, value]) => propAttribute(key, value))]
  return `<${parts.join(' ')}${token.type === 'tag' ? ' />' : '>'}`
}

function includeOf({ file, variables }: Attributes, page: Page): string {
  if (typeof file !== 'string') throw new NeedsPerson("Write the partial's name as text.")
  const candidates = foldersAbove(page.file).flatMap((folder) =>
    PARTIAL_FOLDERS.map((each) => path.join(folder, each, file)),
  )
  const name = page.site.include(
    candidates.find((each) => existsSync(each)) ?? path.join(page.site.root, 'partials', file),
  )
  const values = Object.entries(Object(variables)).map(
    ([key, value]) => `${asString(key)} => ${toExpression(ownValue(value, page.site.usage))}`,
  )
  return `@include(${asString(name)}${values.length ? `, [${values.join(', ')}]` : ''})`
}
