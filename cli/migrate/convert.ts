import type { Heading, Root } from 'mdast'
import type { MdxFlowExpression, MdxTextExpression } from 'mdast-util-mdx'
import { ENDS_PARAGRAPH, infoWords, isParent, type Node, type Range, rangeOf } from '../../lib/tooling/index.ts'
import type { FileConversion } from './file-conversion.ts'
import { toInlineHtml } from './inline-html.ts'
import { becomesHtml, dedent, holdsOnlyTags, isBlankBetween, setApart } from './layout.ts'
import { asComment } from './modules.ts'
import { isHtml } from './names.ts'
import { fromJsx, isJsx } from './slots.ts'
import { asHtml, asMarkdown, LIVE_AT_SIGN, reference } from './spelling.ts'
import { convertComponent, convertHtml, convertPartial, type JsxElement, tagsOf } from './tags.ts'
import type { ComponentUsage } from './usage.ts'
import { expressionIn, toText } from './values.ts'

/** What is around a node. */
interface Surroundings {
  /** The column at which the blocks of its list item or quote start. */
  base: number
  owner?: ComponentUsage
  /** Whether it stands among the words of a line. */
  isInText?: boolean
  /** Whether it stands in raw HTML here, where Markdown is not read. */
  isInHtml?: boolean
  /** The HTML element that it is in, where that is `svg`, `style` or `script`. */
  within?: string
}

/** For each container: how far in its blocks start, from its marker, or for an item from its first block. */
const CONTENT_INDENTS = new Map([
  ['listItem', 0],
  ['blockquote', 2],
  ['footnoteDefinition', 4],
])
/** At a heading's end: `[#id]`, `{#id}`, or the id in an MDX comment. */
const OWN_ID = /[ \t]*(?:\\?\[#([\w:.-]+)\]|\\?\{#([\w:.-]+)\\?\}|\{\/\* ?#([\w:.-]+) ?\*\/\})$/u
/** A fence's info that needs the highlighter: `showLineNumbers`, `title=`, `js:a.js` or `{1,3}`. */
const NOTED_FENCE = /showLineNumbers|(?:filename|title)=|^[^\s:]+:\S|\{[\d, -]+\}/
/** The comment with which Docusaurus ends an excerpt. */
const END_OF_EXCERPT = /^\s*truncate\s*$/
const COMPUTED =
  'Nothing in content is run. Use a component, a value from data, or @if and @foreach with the logic option.'

const importsPartial = (from: string, imported: string | undefined): boolean =>
  imported === 'default' && /\.mdx?$/i.test(from)

/** The part of a link that follows its text, or all of an image or a definition. */
function afterChildren(node: Node): Range {
  const { start, end } = rangeOf(node)
  return { start: isParent(node) ? Math.max(start, rangeOf(node.children.at(-1) ?? node).end) : start, end }
}

/** Makes the edits for all of a file but its imports and exports. */
export function convert(tree: Root, conversion: FileConversion): void {
  const { edits, usage } = conversion
  blocks(tree.children, { base: 0 }, undefined)

  /** Converts sibling blocks. `tags` are those of the HTML element that they are in. */
  function blocks(
    nodes: Node[],
    place: Surroundings,
    tags: { opener: Range; closer: Range | undefined } | undefined,
  ): void {
    let before = tags && { end: tags.opener.end, isHtml: true, isMarkdown: false }
    for (const node of nodes) {
      const range = rangeOf(node)
      const isAfterHtml = !!before?.isHtml && !isBlankBetween(edits, before.end, range.start)
      const name = node.type === 'mdxJsxFlowElement' ? node.name : undefined
      const isInHtml =
        node.type === 'paragraph' &&
        (becomesHtml(node.children, edits) || (isAfterHtml && holdsOnlyTags(node.children)))
      const isRaw = isInHtml || (!!name && isHtml(name))
      const { from = '', imported } = conversion.imports.get(name ?? '') ?? {}
      const isInclude = importsPartial(from, imported)
      const isMarkdown = isInclude || (!isInHtml && !node.type.startsWith('mdx'))
      const needsGap = isMarkdown ? isAfterHtml || isInclude : isRaw && before?.isMarkdown
      if (before && needsGap) setApart(edits, before.end, range.start)
      if (!place.owner && (isMarkdown || !isAfterHtml))
        dedent(edits, name && isRaw ? { start: range.start, end: range.start + 1 } : range, place.base)
      const madeHtml = node.type === 'heading' && heading(node, place)
      if (node.type !== 'heading') visit(node, { ...place, isInHtml: isInHtml || (isAfterHtml && !isMarkdown) })
      before = { end: range.end, isHtml: isRaw || madeHtml || isInclude || (isAfterHtml && !isMarkdown), isMarkdown }
    }
    if (!tags?.closer || !before) return
    if (before.isMarkdown) setApart(edits, before.end, tags.closer.start)
    if (!place.owner && (before.isMarkdown || isBlankBetween(edits, before.end, tags.closer.start)))
      dedent(edits, tags.closer, place.base)
  }

  function visit(node: Node, place: Surroundings): void {
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      const { from = '', imported } = conversion.imports.get(node.name ?? '') ?? {}
      if (importsPartial(from, imported)) convertPartial(node, from, conversion)
      else element(node, place)
    } else if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') expression(node, place)
    else if (node.type === 'text') text(rangeOf(node), place)
    else if (node.type !== 'mdxjsEsm') markdown(node, place)
    if ('value' in node && !node.type.startsWith('mdx')) conversion.expect(node.value, rangeOf(node))
  }

  function markdown(node: Node, place: Surroundings): void {
    const range = rangeOf(node)
    if (node.type === 'code') fence(`${node.lang ?? ''} ${node.meta ?? ''}`, node.value, range)
    if (node.type === 'blockquote' && /^>\s*\[!(?:note|tip|important|warning|caution)\]\s*\n/i.test(edits.slice(range)))
      usage.needs.add('alerts')
    if (place.isInHtml && node.type !== 'paragraph') toInlineHtml(node, conversion)
    else if ('url' in node) text(afterChildren(node), place)
    if (!isParent(node)) return
    const [first] = node.children
    const contentIndent = CONTENT_INDENTS.get(node.type)
    if (first && contentIndent !== undefined) {
      const column = rangeOf(node.type === 'listItem' ? first : node).start - edits.lineStart(rangeOf(first).start)
      blocks(node.children, { ...place, base: Math.max(0, column + contentIndent) }, undefined)
    } else {
      const isInText =
        place.isInText ||
        (node.type === 'paragraph' ? !holdsOnlyTags(node.children) : !/^(?:list|table|tableRow)$/.test(node.type))
      for (const child of node.children) visit(child, { ...place, isInText })
    }
  }

  function text(range: Range, { isInHtml }: Surroundings): void {
    if (conversion.headingIds === 'html' && /^:::\w/m.test(edits.slice(range))) usage.needs.add('directives')
    if (isInHtml) edits.replaceAll(range, /\\[!-/:-@[-`{-~]/g, (escaped) => reference(escaped.charAt(1)))
    else edits.replaceAll(range, /(?<!\\)\{(?=\{)/g, () => '\\{')
    edits.replaceAll(range, LIVE_AT_SIGN, (sign) => (isInHtml ? reference(sign) : '\\@'))
  }

  function fence(info: string, code: string, { start }: Range): void {
    conversion.expected.fences++
    if (NOTED_FENCE.test(info) || code.includes('[!code ')) usage.needs.add('highlight')
    // Here that word would make a template of the code.
    if (!infoWords({ meta: info }).includes('+parse')) return
    edits.replaceAll({ start, end: edits.text.indexOf('\n', start) }, /(?<=[\s`~])\+parse(?=\s|$)/g, () => '"+parse"')
  }

  /** Converts a heading. Returns whether it became HTML, so as to state an id of its own. */
  function heading(node: Heading, place: Surroundings): boolean {
    const first = node.children[0]
    const last = node.children.at(-1)
    const inside = { start: rangeOf(first ?? node).start, end: rangeOf(last ?? node).end }
    const [marker, ...ids] =
      last?.type === 'text' || last?.type === 'mdxTextExpression' ? (OWN_ID.exec(edits.slice(inside)) ?? []) : []
    const isMadeHtml = !!marker && conversion.headingIds === 'html'
    if (isMadeHtml)
      edits.replace({ start: rangeOf(node).start, end: inside.start }, `<h${node.depth} id="${ids.join('')}">`)
    if (marker) {
      const ending = isMadeHtml ? `</h${node.depth}>` : ` {#${ids.join('')}}`
      edits.replace({ start: inside.end - marker.length, end: rangeOf(node).end }, ending)
      if (last?.type === 'text') last.value = last.value.replace(OWN_ID, '')
    }
    for (const child of node.children) visit(child, { ...place, isInText: true, isInHtml: isMadeHtml })
    return isMadeHtml
  }

  function expression(node: MdxFlowExpression | MdxTextExpression, { owner, isInHtml, within }: Surroundings): void {
    const range = rangeOf(node)
    const inner = expressionIn(node)
    const comments = (node.data?.estree?.comments ?? []).map(({ value }) => value).join('\n')
    conversion.attempt(range, COMPUTED, () => {
      if (!inner && END_OF_EXCERPT.test(comments)) return edits.replace(range, '<!--more-->')
      if (!inner)
        return edits.replace(
          range,
          comments && asComment(comments.replaceAll('\n', `\n${edits.prefixAt(range.start).replace(/^\s+$/, '')}`)),
        )
      if (isJsx(inner)) return edits.replace(range, fromJsx(inner, owner, range, conversion))
      const value = conversion.value(inner)
      const isRaw = within === 'style' || within === 'script'
      const spell = isInHtml ? asHtml : asMarkdown
      const converted = toText(value, isRaw ? String : spell)
      if (!isRaw) conversion.expect(toText(value, String), range)
      // A second space at a line's end would be a line break.
      const isSpare = converted === ' ' && /\s/.test(edits.text.charAt(range.start - 1) + edits.text.charAt(range.end))
      edits.replace(range, isSpare ? '' : converted)
    })
  }

  function element(node: JsxElement, place: Surroundings): void {
    const { name, children } = node
    const tags = tagsOf(node, edits)
    const isFlow = node.type === 'mdxJsxFlowElement'
    let inside = place
    if (!name) for (const tag of [tags.opener, tags.closer ?? []].flat()) edits.replace(tag, '')
    else if (isHtml(name)) {
      inside = { ...place, within: /^(?:svg|style|script)$/.test(name) ? name : place.within }
      convertHtml(node, name, inside.within === 'svg', conversion)
      if (place.owner && ENDS_PARAGRAPH.has(name)) place.owner.holdsBlocks = true
    } else {
      const owner = convertComponent(node, name, conversion)
      if (owner) place.owner?.holds.add(owner)
      if (owner) owner.isInText ||= !!place.isInText
      const own = children.filter(({ type }) => !type.startsWith('mdx'))
      if (owner && isFlow) owner.holdsBlocks ||= own.length > 1 || own.some(({ type }) => type !== 'paragraph')
      inside = { base: place.base, owner, isInText: !isFlow && (place.isInText || !holdsOnlyTags(children)) }
    }
    const shown = conversion.expected.texts.length
    if (isFlow) blocks(children, inside, name && isHtml(name) && !/^(?:style|script)$/.test(name) ? tags : undefined)
    else for (const child of children) visit(child, inside)
    if (/^(?:style|script|title|iframe)$/.test(name ?? '')) conversion.expected.texts.length = shown
  }
}
