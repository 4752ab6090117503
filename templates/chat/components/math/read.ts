import { mathFromMarkdown } from 'mdast-util-math'
import { math } from 'micromark-extension-llm-math'
import type { Processor } from 'unified'
import { onlyUnderLoneFence } from './lone-fence.ts'

/** A remark plugin for `\(…\)`, `\[…\]` and `$$…$$`. A single `$` is a price. */
export function readMath(this: Processor): void {
  const { text, flow } = math({ singleDollarTextMath: false })
  const data = this.data() as Record<string, unknown[] | undefined>
  data.micromarkExtensions ??= []
  data.micromarkExtensions.push({ text, flow: onlyUnderLoneFence(flow) })
  data.fromMarkdownExtensions ??= []
  data.fromMarkdownExtensions.push(mathFromMarkdown())
}
