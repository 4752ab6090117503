import type { Root as HastRoot } from 'hast'
import type { Root } from 'mdast'
import { type PluggableList, type Processor, unified } from 'unified'
import { VFile } from 'vfile'
import type { Settings } from '../../shared/config/settings.ts'
import { configError } from '../../shared/config/validate.ts'
import type { Lines } from '../../shared/diagnostics/lines.ts'
import { DOCUMENT_START, exceptionProblem, Halt, type Report } from '../../shared/diagnostics/report.ts'
import type { CodeNode } from '../../shared/tree/code.ts'
import type { Use } from '../../shared/tree/nodes.ts'
import { type PluginSyntax, syntaxOf } from '../2-parse/plugin-syntax.ts'
import { exposeCode, hideUntouchedCode } from './code.ts'
import { FileData } from './file-data.ts'
import { adoptJsxInHast, adoptJsxInMdast } from './jsx.ts'
import { unwrapInlineBodies, wrapInlineBodies } from './paragraphs.ts'

/** The plugins of one config, set up once. */
export interface Plugins {
  syntax: PluginSyntax
  remark: Processor | undefined
  rehype: Processor | undefined
  /** The config's own ways to make HTML of a node, by its type. */
  handlers: object
}

/** What plugins are told of a document. */
interface PluginInput {
  lines: Lines
  path: string | undefined
  frontmatter: unknown
  /** Whether code blocks are kept from rehype plugins. */
  hidesBlocks: boolean
}

/** Attaches a config's plugins. One that cannot be set up is a mistake in the config. */
export function setUpPlugins({ remarkPlugins, rehypePlugins, remarkRehypeOptions }: Settings): Plugins {
  const remark = attach(remarkPlugins, 'remarkPlugins')
  const rehype = attach(rehypePlugins, 'rehypePlugins')
  return { syntax: syntaxOf(remark), remark, rehype, handlers: remarkRehypeOptions.handlers ?? {} }
}

function attach(plugins: PluggableList, key: string): Processor | undefined {
  try {
    return plugins.length ? unified().use(plugins).freeze() : undefined
  } catch (cause) {
    throw Object.assign(configError(key, `could not be set up: ${cause instanceof Error ? cause.message : cause}`), {
      cause,
    })
  }
}

/** The plugins at work on one document. */
export class PluginRun {
  readonly #plugins: Partial<Plugins>
  readonly #lines: Lines
  readonly #report: Report
  readonly #file: VFile
  readonly #data: FileData
  readonly #hidesBlocks: boolean

  constructor(plugins: Partial<Plugins>, { lines, path, frontmatter, hidesBlocks }: PluginInput, report: Report) {
    this.#hidesBlocks = hidesBlocks
    this.#plugins = plugins
    this.#lines = lines
    this.#report = report
    this.#data = new FileData(plugins.remark || plugins.rehype ? frontmatter : {})
    this.#file = new VFile({ value: lines.text, path: path || undefined, data: this.#data.values })
  }

  get meta(): Record<string, unknown> {
    return this.#data.metaIn(this.#file.data)
  }

  async remark(tree: Root, uses: readonly Use[]): Promise<Root> {
    const { remark } = this.#plugins
    if (!remark) return tree
    wrapInlineBodies(tree, uses)
    const changed = await this.#run(remark, tree, 'A remark plugin')
    unwrapInlineBodies(changed)
    adoptJsxInMdast(changed, this.#plugins.handlers ?? {}, this.#report)
    return changed
  }

  /** Runs the rehype plugins. `parseRaw` then gets the tree, in case one has put `raw` nodes in it. */
  async rehype(
    tree: HastRoot,
    code: readonly CodeNode[],
    parseRaw: (tree: HastRoot) => Promise<void>,
  ): Promise<HastRoot> {
    const { rehype } = this.#plugins
    if (!rehype) return tree
    exposeCode(
      tree,
      code.map((piece) => (this.#hidesBlocks && piece.type === 'code' ? undefined : piece)),
    )
    const changed = await this.#run(rehype, tree, 'A rehype plugin')
    adoptJsxInHast(changed, this.#report)
    await parseRaw(changed)
    hideUntouchedCode(changed, code)
    return changed
  }

  async #run<Tree extends Root | HastRoot>(processor: Processor, tree: Tree, culprit: string): Promise<Tree> {
    try {
      return (await processor.run(tree, this.#file)) as Tree
    } catch (error) {
      // `file.fail` throws its own message, which is reported below.
      if (this.#file.messages.includes(error as never)) return tree
      const { line, column } = Object(error)
      throw new Halt(exceptionProblem(culprit, error, this.#rangeAt(line, column)))
    } finally {
      for (const { reason, fatal, line, column, place, cause } of this.#file.messages.splice(0)) {
        const range = this.#rangeAt(line, column)
        const end = (place && 'end' in place && place.end.offset) || range.end
        this.#report.add({
          code: 'plugin-message',
          severity: fatal ? 'error' : 'warning',
          message: reason,
          ...range,
          end,
          cause,
        })
      }
    }
  }

  #rangeAt(line: unknown, column: unknown): typeof DOCUMENT_START {
    if (typeof line !== 'number') return DOCUMENT_START
    const start = Math.min(
      this.#lines.text.length,
      this.#lines.startOf(line) + (typeof column === 'number' ? column - 1 : 0),
    )
    return { start, end: start }
  }
}
