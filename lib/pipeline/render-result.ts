import { copyOf } from '../shared/cache/copy.ts'
import { plainTextOf } from '../stages/5-put-code-back/text.ts'
import type { Compiled } from './compiled.ts'
import type { RenderResult } from './options.ts'

type Result = RenderResult<unknown>

// One getter serves all results. With one of each result's own, V8 would keep every page until a full collection.
const TEXT_ON_DEMAND = {
  enumerable: true,
  configurable: true,
  get(this: { makeText(): string }): string {
    return this.makeText()
  },
}

/** Adds to a result what comes from the compiled parts of its document. They may be in the cache, so the caller gets copies. */
export function toRenderResult(
  { content, frontmatter, diagnostics }: Pick<Result, 'content' | 'frontmatter' | 'diagnostics'>,
  parts: Compiled[],
): Result {
  const headings = parts.flatMap((part) => part.headings).map((heading) => ({ ...heading }))
  const meta = copyOf(Object.assign({}, ...parts.map((part) => part.meta)))
  const result = { content, frontmatter, headings, meta, diagnostics }
  // Most callers never read `text`, so it is made only when one does.
  let text: string | undefined
  Object.defineProperty(result, 'makeText', { value: () => (text ??= textOf(parts)) })
  return Object.defineProperty(result, 'text', TEXT_ON_DEMAND) as Result
}

function textOf(parts: Compiled[]): string {
  return parts
    .map(({ skeleton, uses, code }) => plainTextOf(skeleton, uses, code))
    .filter(Boolean)
    .join('\n\n')
}
