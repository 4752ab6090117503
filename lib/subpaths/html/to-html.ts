import type { Markdown } from '../../pipeline/create-markdown.ts'
import { type Pipeline, pipelineOf } from '../../pipeline/create-pipeline.ts'
import type { PipelineOptions, RenderOptions } from '../../pipeline/options.ts'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'
import { logDiagnostics } from '../../shared/diagnostics/format.ts'
import { quote } from '../../shared/diagnostics/phrasing.ts'
import type { Source } from '../../stages/1-decode/decode.ts'
import { finish } from './finish.ts'
import { prerender } from './prerender.ts'
import { withoutClients } from './without-clients.ts'

/** The options of `toHtml`. */
export interface HtmlOptions<Data = object> extends RenderOptions<Data> {
  /** Makes every address absolute. It may be the page's whole address, for those that are relative to the page. */
  origin?: string
}

/** Finished HTML for a feed or an e-mail, with nothing in it that needs a script. It throws as `render` does, and logs warnings. */
export async function toHtml<Frontmatter, Data extends object>(
  markdown: Markdown<Frontmatter, Data>,
  source: Source,
  { file, data, origin }: HtmlOptions<NoInfer<Data>> = {},
): Promise<string> {
  checkOrigin(origin, 'toHtml')
  const { html, diagnostics } = await renderHtml(pipelineOf(markdown, 'toHtml'), source, { file, data }, origin)
  logDiagnostics(diagnostics)
  return html
}

/** Throws unless the origin is an absolute web address. */
export function checkOrigin(origin: string | undefined, caller: string): void {
  if (origin !== undefined && !/^https?:\/\/[^/]/i.test(origin))
    throw new TypeError(`${caller}: origin must be an address such as "https://example.com", not ${quote(origin)}.`)
}

/** `toHtml` for the collection and the commands, which have more options and print the diagnostics themselves. */
export async function renderHtml(
  pipeline: Pipeline,
  source: Source,
  options: PipelineOptions,
  origin?: string,
): Promise<{ html: string; diagnostics: Diagnostic[] }> {
  const { content, diagnostics } = await pipeline.render(source, { ...options, isStatic: true })
  const { html, failures } = await prerender(withoutClients(content))
  if (failures.length) throw failures[0]
  return { html: finish(html, origin), diagnostics }
}
