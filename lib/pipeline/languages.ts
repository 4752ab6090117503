import type { Highlighter } from '../shared/config/config.ts'
import type { CodeNode } from '../shared/tree/code.ts'

/** Knows which languages a highlighter has answered for. Its first answer for each may wait for the network. */
export class Languages {
  readonly #loaded = new Set<string | undefined>()
  readonly #loading = new Map<string | undefined, Promise<void>>()

  has(piece: CodeNode): boolean {
    return piece.type === 'inlineCode' || this.#loaded.has(piece.lang ?? undefined)
  }

  /** Has the highlighter colour a block, unless one of its language is under way. It never fails. */
  load(piece: CodeNode, highlight: Highlighter): Promise<void> {
    if (piece.type === 'inlineCode') return Promise.resolve()
    const language = piece.lang ?? undefined
    const ask = async (): Promise<unknown> => highlight(piece.value, language, piece.meta ?? undefined)
    // The render that follows reports a highlighter that throws.
    const settle = (): void => void this.#loaded.add(language)
    const loading = this.#loading.get(language) ?? ask().then(settle, settle)
    this.#loading.set(language, loading)
    return loading
  }
}
