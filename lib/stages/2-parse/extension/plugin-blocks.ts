import type { Construct, ConstructRecord, Extension, Point, State } from 'micromark-util-types'
import { tooDeep } from '../../../shared/diagnostics/report.ts'
import type { Layout } from './layout.ts'

/** Reading this many characters once more costs about as much as one mark. */
const CHARACTERS_PER_MARK = 50

/**
 * Holds the blocks of plugins to the limits. A plugin may read a block's content as a document of its own, as
 * remark-directive does, so each level of nesting has micromark read the same lines again.
 */
export class PluginBlockLimits {
  readonly #layout: Layout
  /** For each line: how many plugin blocks were found around it or on it. */
  readonly #depths: number[] = []
  /** The offsets of the blocks that were counted. micromark may try a construct twice at one place. */
  readonly #counted = new Set<number>()

  /** One construct may stand under several characters, and must stay one for its resolver to run once. */
  readonly #wrappers = new Map<Construct, Construct>()

  constructor(layout: Layout) {
    this.#layout = layout
  }

  /** The extension, with each of its blocks and containers counted as it is found. */
  applyTo(extension: Extension): Extension {
    return { ...extension, flow: this.#countingAll(extension.flow), document: this.#countingAll(extension.document) }
  }

  #countingAll(record: ConstructRecord = {}): ConstructRecord {
    const entries = Object.entries(record).map(([code, constructs = []]) => {
      return [code, [constructs].flat().map((construct) => this.#counting(construct))]
    })
    return Object.fromEntries(entries)
  }

  #counting(construct: Construct): Construct {
    const count = (start: Point, end: Point): void => this.#count(start, end)
    const wrapper: Construct = this.#wrappers.get(construct) ?? {
      ...construct,
      tokenize(effects, ok, nok) {
        const start = this.now()
        const afterBlock: State = (code) => {
          if (!this.interrupt) count(start, this.now())
          return ok(code)
        }
        return construct.tokenize.call(this, effects, afterBlock, nok)
      },
    }
    this.#wrappers.set(construct, wrapper)
    return wrapper
  }

  #count(start: Point, end: Point): void {
    if (this.#counted.has(start.offset)) return
    this.#counted.add(start.offset)
    const { scanner, budget } = this.#layout
    const { maxDepth } = scanner.limits
    const range = { start: start.offset, end: start.offset + 1 }
    const depth = (this.#depths[start.line] ?? 0) + 1
    if (depth > maxDepth) throw tooDeep('The content is nested', maxDepth, range)
    for (let line = start.line; line <= end.line; line++) this.#depths[line] = depth
    // The first line may hold inline Markdown, as the label of `::note[…]` does.
    budget.spendOnBlock(start.offset, Math.min(end.offset, scanner.lineEnd(start.offset)))
    if (depth > 1) budget.spend(end.line - start.line + (end.offset - start.offset) / CHARACTERS_PER_MARK, range)
  }
}
