import { isValidElement, type ReactNode } from 'react'

/** Keeps the values that were used last, up to a total weight in bytes. A key starts with the kind of its value. */
export class Cache {
  readonly #maxBytes: number
  readonly #entries = new Map<string, { value: unknown; bytes: number }>()
  #bytes = 0

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  get<Value>(key: string): Value | undefined {
    const entry = this.#entries.get(key)
    if (entry) this.set(key, entry.value, entry.bytes)
    return entry?.value as Value | undefined
  }

  set(key: string, value: unknown, bytes: number): void {
    this.#delete(key)
    if (bytes > this.#maxBytes) return
    this.#entries.set(key, { value, bytes })
    this.#bytes += bytes
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= this.#maxBytes) break
      this.#delete(oldest)
    }
  }

  #delete(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0
    this.#entries.delete(key)
  }
}

const ELEMENT_BYTES = 200

/** An estimate, on the high side, of the memory that a tree of elements holds. */
export function weigh(node: ReactNode): number {
  if (typeof node === 'string') return 32 + node.length * 2
  if (Array.isArray(node)) return node.reduce<number>((sum, child) => sum + weigh(child), 16)
  if (!isValidElement<Record<string, ReactNode>>(node))
    return typeof node === 'object' && node
      ? weigh(Object.values(node).filter((value) => typeof value === 'string'))
      : 8
  return ELEMENT_BYTES + weigh(Object.values(node.props))
}
