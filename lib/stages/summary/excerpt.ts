import type { Element } from 'hast'
import type { Parent } from 'mdast'
import { rangeOf } from '../../shared/diagnostics/report.ts'
import { eachElement } from '../../shared/tree/hast.ts'
import { isParent, type Node, walk } from '../../shared/tree/nodes.ts'
import { type Body, convertStart, GROWTH, type ParsedStart, parseStart } from './page-start.ts'
import { collapsed, readableText } from './readable-text.ts'
import { simpleStart } from './simple-start.ts'

const MORE = /<!--\s*more\s*-->/i
/** How far into the body an excerpt is looked for. */
const MAX_LENGTH = 50_000

/** The plain text up to `<!--more-->`, or else that of the first paragraph. No more of the text is parsed than that takes. */
export async function excerptOf(body: Body): Promise<string> {
  const searched = body.text.slice(0, MAX_LENGTH)
  const more = searched.search(MORE)
  const simple = more === -1 && !body.syntax.hasUnknownSyntax && simpleStart(body.text)
  if (simple) return collapsed(simple)

  for (let least = Math.max(more, searched.search(/\S|$/)); ; ) {
    const parsed = parseStart(body, least)
    if (more !== -1 && cutAtMore(parsed.tree)) {
      const page = await convertStart(parsed, body)
      return readableText(page.tree, page)
    }
    if (!MORE.test(searched.slice(parsed.end))) {
      const { outer, nested } = await firstParagraphsIn(parsed, body)
      if (outer || parsed.end >= searched.length) return outer || nested
    }
    least = Math.min(searched.length, parsed.end * GROWTH + 1)
  }
}

/** The text of the first paragraph that stands in no other block, and of the first that does. Each may be empty. */
async function firstParagraphsIn(parsed: ParsedStart, body: Body): Promise<{ outer: string; nested: string }> {
  const isOuterByStart = new Map<number, boolean>()
  walk(parsed.tree, (node, parent) => {
    if (node.type !== 'paragraph') return
    isOuterByStart.set(rangeOf(node).start, parent.type === 'root')
    // In a tight list, a paragraph would get no element.
    if (parent.type === 'listItem') Object.assign(parent, { spread: true })
  })
  const page = await convertStart(parsed, body)
  const first = { outer: '', nested: '' }
  eachElement(page.tree, (element: Element) => {
    const isOuter = element.tagName === 'p' && element.position ? isOuterByStart.get(rangeOf(element).start) : undefined
    if (isOuter !== undefined) first[isOuter ? 'outer' : 'nested'] ||= readableText(element, page)
  })
  return first
}

/** Takes away all from `<!--more-->` on, and returns whether there is one outside code and footnotes. */
function cutAtMore(parent: Parent): boolean {
  const holdsMore = (node: Node): boolean =>
    node.type === 'html'
      ? MORE.test(node.value)
      : node.type !== 'footnoteDefinition' && isParent(node) && cutAtMore(node)
  const index = parent.children.findIndex(holdsMore)
  const holder = parent.children[index]
  if (holder?.type === 'html') holder.value = holder.value.slice(0, holder.value.search(MORE))
  if (holder) parent.children.length = index + 1
  return !!holder
}
