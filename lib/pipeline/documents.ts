import { weigh } from '../shared/cache/cache.ts'
import type { Problem } from '../shared/diagnostics/diagnostic.ts'
import { Report } from '../shared/diagnostics/report.ts'
import { type RenderedCode, renderCode } from '../stages/5-put-code-back/code.ts'
import { evaluateEchoesAgain } from '../stages/transform/echoes.ts'
import { type Compiled, compile, type Input } from './compile.ts'
import type { Setup } from './setup.ts'

/** What the cache keeps of a document. */
export interface Document extends Compiled {
  key: string
  bytes: number
  /** What is found in the text alone. The rest is found again for each render. */
  problems: Problem[]
  renderedCode?: Promise<RenderedCode>
}

const BYTES_PER_RECORD = 800

/** The cached document, if its echoes still give the same. The key is the text that logic left, so a branch is part of it. */
export async function documentFor(input: Input, setup: Setup, report: Report): Promise<Document> {
  const { cache } = setup
  const key = cache
    ? `page ${JSON.stringify([input.file, input.resolvesAddresses, input.isDry])}${input.lines.text}`
    : ''
  const known = cache?.get<Document>(key)
  const { results = [], isSame } = (known && evaluateEchoesAgain(known.filledEchoes, input.data)) ?? {}
  const found = new Report(isSame ? known?.problems : [])
  try {
    if (known && isSame) return known
    const document = { ...(await compile(input, results, setup, found)), key, bytes: 0, problems: found.problems }
    // An error may come from outside the text, such as a file that a plugin misses, and be gone the next time.
    if (cache && !found.problems.some(({ severity }) => severity === 'error')) {
      document.bytes = weightOf(document)
      cache.set(key, document, document.bytes)
    }
    return document
  } finally {
    for (const problem of found.problems) report.add(problem)
  }
}

function weightOf({ key, skeleton, uses, code, filledEchoes, problems, headings, withAddresses }: Document): number {
  const attributes = uses.reduce((sum, { tag }) => sum + tag.attributes.length / 4, 0)
  const records =
    1 +
    uses.length +
    attributes +
    code.length +
    filledEchoes.length +
    problems.length +
    withAddresses.length +
    headings.length / 4
  // The key, the text, and the copy with its front matter blanked, at two bytes to a character.
  return key.length * 6 + weigh(skeleton) + records * BYTES_PER_RECORD
}

export async function codeOf(document: Document, { settings, cache }: Setup): Promise<RenderedCode> {
  if (document.renderedCode) return document.renderedCode
  document.renderedCode = renderCode(document.code, settings.highlight, cache)
  const code = await document.renderedCode.catch((signal) => {
    document.renderedCode = undefined
    throw signal
  })
  if (code.problems.length) document.renderedCode = undefined
  else if (cache?.get(document.key) === document) cache.set(document.key, document, document.bytes + weigh(code.nodes))
  return code
}
