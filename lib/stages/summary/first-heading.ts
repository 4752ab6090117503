import type { Values } from '../../shared/data/values.ts'
import type { Syntax } from '../2-parse/read-flat.ts'
import { collapsed, parseStart } from './excerpt.ts'
import { readableText } from './readable-text.ts'

/** A fence or a comment, which is skipped, or else a heading of depth 1: `# A`, `A` over `===`, or `<h1>A</h1>`. */
const CANDIDATE =
  /^[ \t]*(`{3,}(?=[^`\n]*$)|~{3,})[\s\S]*?(?:^[ \t]*\1[`~]*[ \t]*$|(?![\s\S]))|<!--[\s\S]*?(?:-->|(?![\s\S]))|\{\{--[\s\S]*?(?:--\}\}|(?![\s\S]))|^ {0,3}(#[ \t].*|\S.*\n {0,3}=+[ \t]*$|<h1[\s>][\s\S]{0,2000}?<\/h1>)/gim

/** The text of the first heading of depth 1. Only that heading is parsed. */
export function firstHeadingOf(text: string, bodyStart: number, syntax: Syntax, values: Values): string | undefined {
  const body = text.slice(bodyStart)
  for (const { 2: heading, 0: whole, index } of body.matchAll(CANDIDATE)) {
    if (!heading) continue
    const [node] = parseStart(body.slice(index), whole.length, syntax)?.children ?? []
    const isHeading = node?.type === 'heading' || /^<h1/i.test(heading)
    if (!node || !isHeading) continue
    return collapsed(readableText(node, { registry: syntax.registry, values, offset: bodyStart + index })) || undefined
  }
  return undefined
}
