import { toMdast } from 'hast-util-to-mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { mathToMarkdown } from 'mdast-util-math'
import { type Options, toMarkdown as serialize } from 'mdast-util-to-markdown'
import type { Markdown } from '../../pipeline/create-markdown.ts'
import { type Pipeline, pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions } from '../../pipeline/options.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import { logDiagnostics } from '../../shared/diagnostics/format.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { checkOrigin, type HtmlOptions, renderHtml } from '../html/to-html.ts'
import { plainBlock } from './code.ts'
import { OUR_SYNTAX } from './escapes.ts'
import { fromHtml } from './from-html.ts'
import { HANDLERS } from './handlers.ts'
import { tidy } from './tidy.ts'

/** The options of `toMarkdown`, which are those of `toHtml`. */
export type MarkdownOptions<Data = object> = HtmlOptions<Data>

const STYLE: Options = { bullet: '-', rule: '-', unsafe: OUR_SYNTAX }

/** The page as plain GFM, with no tag of ours. It throws as `render` does, and logs warnings. */
export async function toMarkdown<Frontmatter, Data extends object>(
  markdown: Markdown<Frontmatter, Data>,
  source: Source,
  { file, data, origin }: MarkdownOptions<NoInfer<Data>> = {},
): Promise<string> {
  checkOrigin(origin, 'toMarkdown')
  const { text, diagnostics } = await renderMarkdown(pipelineOf(markdown, 'toMarkdown'), source, { file, data }, origin)
  logDiagnostics(diagnostics)
  return text
}

/** `toMarkdown` for the collection, which has more options. */
export async function renderMarkdown(
  pipeline: Pipeline,
  source: Source,
  options: PipelineOptions,
  origin: string | undefined,
): Promise<{ text: string; diagnostics: Diagnostic[] }> {
  const { html, diagnostics } = await renderHtml(pipeline, source, { ...options, renderBlock: plainBlock }, origin)
  const page = fromHtml(html)
  tidy(page)
  const tree = toMdast(page, { handlers: HANDLERS })
  // Dollar signs need escapes only beside math.
  const hasMath = pipeline.syntax.hasMath || html.includes('application/x-tex')
  const extensions = [gfmToMarkdown({ tablePipeAlign: false }), ...(hasMath ? [mathToMarkdown()] : [])]
  return { text: serialize(tree, { ...STYLE, extensions }), diagnostics }
}
