import { type Body, type Line, splitPrefix } from '../../body.ts'

/** `<div class="grid" markdown>` or `<figure markdown="span">` at a line's start */
const OPENER = /^( *)(<([a-z][a-z\d]*)\b[^<>]*?)\s+markdown(?:=(?:"[^"]*"|'[^']*'|\w+))?(?=[\s>])([^<>]*>)(.*)$/

/** Here Markdown is read inside HTML where blank lines set it apart, and it is not indented. */
export function convertMarkdownInHtml(body: Body): void {
  // The last comes first, so that new lines move none that is still to do.
  for (const [index, line] of [...body.lines.entries()].reverse()) {
    const [, margin = '', start, name = '', end, rest = ''] = (line.role === 'prose' && OPENER.exec(line.text)) || []
    if (!start) continue
    const lineOf = (text: string): Line => ({ ...line, text: text && margin + text })
    const after = [lineOf(rest.trim()), ...body.lines.slice(index + 1)]
    const last = after[indexOfCloser(after, name)]
    if (!last) continue

    const closerAt = last.text.lastIndexOf(`</${name}>`)
    const inside = [...after.slice(0, after.indexOf(last)), { ...last, text: last.text.slice(0, closerAt).trimEnd() }]
    const filled = inside.filter(({ text, role }) => text.trim() && role !== 'fenced')
    const indent = Math.min(...filled.map(({ text }) => text.search(/\S/)))
    const content = inside
      .slice(
        inside.findIndex(({ text }) => text.trim()),
        inside.findLastIndex(({ text }) => text.trim()) + 1,
      )
      .map((each) => ({ ...each, text: each.text.replace(new RegExp(`^ {${filled.length && indent}}(?=.)`), margin) }))
    const closer = { ...last, text: margin + last.text.slice(closerAt) }
    body.lines.splice(index, inside.length, lineOf(start + end), lineOf(''), ...content, lineOf(''), closer)
  }
}

/** The index of the line on which an element that is open ends, or -1. */
function indexOfCloser(lines: Line[], name: string): number {
  let depth = 1
  return lines.findIndex(({ text, role }) => {
    for (const [, slash] of role === 'prose' ? text.matchAll(new RegExp(`<(/?)${name}\\b`, 'g')) : [])
      depth += slash ? -1 : 1
    return depth <= 0
  })
}

/** A line that ends with the closing tag of the element that it starts with: `<h3>Fares</h3>` or `</div>`. */
const ENDS_ELEMENT =
  /^(?:<(h[1-6]|p|div|table|figure|details|center)\b.*<\/\1>|<\/(?:div|table|figure|details|center)>)$/

/** Python-Markdown goes on with Markdown right after an element's end. Here that takes a blank line. */
export function endHtmlBlocks(body: Body): void {
  for (const [index, line] of body.lines.entries()) {
    const { prefix, rest } = splitPrefix(line)
    const next = splitPrefix(body.lines[index + 1] ?? { text: '' }).rest
    const isBeforeMarkdown = next && !body.reveal(next).startsWith('<')
    if (line.role === 'prose' && ENDS_ELEMENT.test(rest) && isBeforeMarkdown)
      line.text += `\n${prefix.replace(/[^\t>]/g, ' ').trimEnd()}`
  }
}
