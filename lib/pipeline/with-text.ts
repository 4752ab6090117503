const TEXT = Symbol('text')

// One getter for all results. V8 keeps a getter of each one's own, and so its page, until a full collection.
const ON_DEMAND = {
  enumerable: true,
  configurable: true,
  get(this: { [TEXT]: () => string }): string {
    return this[TEXT]()
  },
}

/** Adds `text`, which most callers never read, so it is made only when one does. */
export function withText<Result extends object>(result: Result, make: () => string): Result & { text: string } {
  let text: string | undefined
  Object.defineProperty(result, TEXT, { value: () => (text ??= make()) })
  return Object.defineProperty(result, 'text', ON_DEMAND) as Result & { text: string }
}
