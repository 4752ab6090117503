import { fromMarkdown, type Options } from 'mdast-util-from-markdown'
import type { Processor } from 'unified'

/** What remark plugins add to the parser. */
export interface PluginSyntax extends Options {
  /** Whether one reads what stands between dollar signs. */
  hasMath: boolean
  /** Whether one tilde on each side strikes text through. */
  singleTilde: boolean
}

const [DOLLAR, TILDE] = [36, 126]

export function syntaxOf(remark: Processor | undefined): PluginSyntax {
  const data = (remark?.data() ?? {}) as {
    micromarkExtensions?: Options['extensions']
    fromMarkdownExtensions?: Options['mdastExtensions']
  }
  const options = { extensions: data.micromarkExtensions?.flat(), mdastExtensions: data.fromMarkdownExtensions }
  const reads = (code: number): boolean => !!options.extensions?.some(({ text }) => text?.[code])
  // remark-gfm keeps its options to itself, so it is asked.
  const [paragraph] = reads(TILDE) ? fromMarkdown('~a~', options).children : []
  const singleTilde = paragraph?.type !== 'paragraph' || paragraph.children[0]?.type !== 'text'
  return { ...options, hasMath: reads(DOLLAR), singleTilde }
}
