import { clip, type Range, tagNameForJsx } from '../../../lib/tooling/index.ts'
import type { Edit, OpenDocument } from '../open-document.ts'
import type { Finding, Fix } from './fix.ts'
import { fromMdx } from './mdx.ts'

const ATTRIBUTES = String.raw`(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|\$[\w.]+|[\w.-]+))*`
/** `{% callout type="tip" %}` */
const LIQUID_TAG = new RegExp(String.raw`^\{%-?\s*([a-z][\w-]*)(${ATTRIBUTES})\s*\/?-?%\}$`, 'i')
/** `{{< figure src="a.png" >}}` */
const SHORTCODE = new RegExp(String.raw`^\{\{[<%]-?\s*([\w-]+)(${ATTRIBUTES})\s*\/?[>%]\}\}$`)
const LIQUID_PAIRS = new Map([
  ['raw', ['@verbatim ', ' @endverbatim']],
  ['comment', ['{{--', '--}}']],
])

/** The construct as it is written here. Where that would be a guess, such as for a filter, there is no fix. */
export async function ourSpelling(finding: Finding, document: OpenDocument): Promise<Fix[]> {
  const edits =
    echo(finding, document) ??
    liquidOrHugoTag(finding, document) ??
    container(finding, document) ??
    (await mdx(finding, document))
  const text = edits?.[0]?.text.replace(/\s+/g, ' ')
  return edits ? [{ title: text ? `Change to ${clip(text)}` : 'Remove it', edits }] : []
}

/** The fix that escapes a construct. A backslash does so only before a sign, and only in Markdown's text. */
export function asText({ start }: Finding, { text, outline }: OpenDocument): Fix[] {
  const isText = outline.nodesAt(start).at(-1)?.type === 'text' && /\W/.test(text.charAt(start))
  return isText ? [{ title: 'Keep it as text', edits: [{ start, end: start, text: '\\' }] }] : []
}

function echo({ construct, suggestion, start, end }: Finding, document: OpenDocument): Edit[] | undefined {
  const written = document.slice({ start, end })
  const unescaped = /^\{!!\s*(\$[\w.>-]+)\s*!!\}$/.exec(written)?.[1]
  const isPathAlone = /^\{(?:\{-?\s*[\w.]+\s*-?\}|%\s*\$[\w.]+\s*%)\}$/.test(written)
  const path = unescaped ?? (construct === 'value' && isPathAlone && suggestion)
  return path ? [{ start, end, text: `{{ ${path} }}` }] : undefined
}

/** Rewrites a tag of Liquid, Markdoc or Hugo, together with its closer. */
function liquidOrHugoTag({ construct, start, end }: Finding, document: OpenDocument): Edit[] | undefined {
  const written = document.slice({ start, end })
  const [, name, attributes = ''] = LIQUID_TAG.exec(written) ?? SHORTCODE.exec(written) ?? []
  if (!name) return undefined
  const tags = new RegExp(
    String.raw`\{(?:%|\{[<%])-?\s*(\/\s*|end)?${name}(?![\w-])[^{}]*?(?<!\/)(?:[>%]\}\}|%\})`,
    'g',
  )
  const closer = /\/[>%]/.test(written.slice(-4)) ? undefined : closerOf(tags, end, document)
  const tag = `x-${tagNameForJsx(name)}`
  const ours = attributes.replace(
    /([\w-]+)=(?:("[^"]*"|'[^']*')|(\S+))/g,
    (_, key, quoted, bare) => `${bare?.[0] === '$' ? ':' : ''}${key}=${quoted ?? `"${bare}"`}`,
  )
  const asTag = construct === 'tag' ? [`<${tag}${ours}${closer ? '' : ' /'}>`, `</${tag}>`] : []
  const [opening, closing = ''] = (closer && LIQUID_PAIRS.get(name)) || asTag
  return opening ? [{ start, end, text: opening }, ...(closer ? [{ ...closer, text: closing }] : [])] : undefined
}

/** Rewrites `:::tip A title`, together with its closing line. */
function container({ start, end }: Finding, document: OpenDocument): Edit[] | undefined {
  const [, name, title] = /^:+ ?([\w-]+)(?: +|\[|$)([^"{}\]]*)\]?$/.exec(document.slice({ start, end })) ?? []
  const closer = name && closerOf(/(?<=^[ \t>]*)(?:(:{3,})[ \t]*$|:{3,} ?\w)/gm, end, document)
  if (!closer) return undefined
  const { registry, alerts = 'callout' } = document.project.pipeline.settings
  const [tag, type] = registry.has(name) ? [name, ''] : [alerts, ` type="${name}"`]
  return [
    { start, end, text: `<x-${tag}${type}${title ? ` title="${title}"` : ''}>` },
    { ...closer, text: `</x-${tag}>` },
  ]
}

async function mdx({ construct, start, end }: Finding, document: OpenDocument): Promise<Edit[] | undefined> {
  const written = document.slice({ start, end })
  if (construct === 'MDX import') return [{ start, end: end + Number(document.text[end] === '\n'), text: '' }]
  if (construct !== 'MDX') return undefined
  const name = /^<([\w.]+)/.exec(written)?.[1]?.replaceAll('.', '\\.')
  const tags = new RegExp(String.raw`<(\/)?${name}(?![\w.])(?:=>|[^<>])*(?<!\/)>`, 'g')
  const whole = { start, end: (name && !written.endsWith('/>') && closerOf(tags, end, document)?.end) || end }
  const text = await fromMdx(document.slice(whole), document.file)
  return text === undefined ? undefined : [{ ...whole, text }]
}

/**
 * The closer of a construct that opened before `from`. `tags` finds openers and closers, with its first group in a
 * closer.
 */
function closerOf(tags: RegExp, from: number, { text, outline }: OpenDocument): Range | undefined {
  let depth = 1
  for (const { 0: written, 1: closes, index } of text.matchAll(tags)) {
    if (index < from || !outline.isProse(index, false)) continue
    depth += closes ? -1 : 1
    if (!depth) return { start: index, end: index + written.length }
  }
  return undefined
}
