import type { Root } from 'mdast'
import { clip, rangeOf, walk } from '../../../lib/tooling/index.ts'
import { lenientPipeline } from '../verify.ts'
import type { Page } from './page.ts'

/** What is left of another tool's blocks, in text that a reader would see. */
const OLD_SYNTAX =
  /:::|^\/{3}|(?:!!!|\?\?\?\+?) \w|=== "|\{%|\{ ?#[\w-]+ ?\}|<<< |--8<--|\[\[toc\]\]|^\*\[.+\]:|\{[*!].+[*!]\}/m

/** Checks the result as a page of ours, so that whatever a make's conversion missed does not pass in silence. */
export async function recheck(page: Page, output: string): Promise<void> {
  const outputLines = output.split('\n')
  const sourceLines = page.lines.text.split('\n').map((line) => line.trim())
  /** The line of the source that reads as a line of the result does, or else the first. */
  const inSource = (line: number): { number: number } => ({
    number: sourceLines.indexOf(outputLines[line - 1]?.trim() ?? '') + 1 || 1,
  })

  const leftOver: { line: number; text: string }[] = []
  const findLeftOver = () => (tree: Root) =>
    walk(tree, (node) => {
      const found =
        node.type === 'text' || node.type === 'html'
          ? OLD_SYNTAX.exec(node.value.replace(/<(pre|code|script|style)\b.*?<\/\1>|<!--.*?-->/gs, ''))
          : null
      if (found && rangeOf(node).end)
        leftOver.push({ line: node.position?.start.line ?? 1, text: found.input.slice(found.index) })
    })
  const { diagnostics } = await lenientPipeline(page.site.usage, [findLeftOver]).check(output, { isPartial: true })

  for (const { code, severity, message, line } of diagnostics) {
    // Files are read by a collection, and this is none.
    if (code === 'broken-link') continue
    // The app's own check says the same, with the place in its file.
    if (page.site.isApp) continue
    if (severity === 'error') page.leave(inSource(line), `On line ${line} of the result: ${message}`)
    else page.warn(inSource(line), `On line ${line} of the result: ${message}`)
  }
  for (const { line, text } of leftOver.filter((each) => diagnostics.every(({ line }) => line !== each.line)))
    page.warn(
      inSource(line),
      `On line ${line} of the result, "${clip(text.split('\n')[0] ?? '')}" is shown as text. If it was syntax, convert it by hand.`,
    )
}
