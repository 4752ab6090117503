// What a config's code gives when it is read and not run.

/** A value that only running the code could tell. */
export class Unread {
  /** How it is written, or the name that it was imported by. */
  readonly written: string
  /** The package that it comes from. */
  readonly from: string | undefined
  /** For a call of a package's function: what that was given. */
  readonly args: unknown[]
  /** For such a call: what is called, which may be the result of another. */
  readonly callee: Unread | undefined

  constructor(written: string, from?: string, args: unknown[] = [], callee?: Unread) {
    this.written = written
    this.from = from
    this.args = args
    this.callee = callee
  }
}

/** A function. Calling it works out what it returns, or gives an `Unread`. */
export class Callable {
  readonly call: (...args: unknown[]) => unknown
  /** Its source, by which a make can tell what it names. */
  readonly written: string
  /** Its own properties, such as `require.resolve`. */
  members: Record<string, unknown> = {}

  constructor(call: Callable['call'], written = '') {
    this.call = call
    this.written = written
  }
}

export function isCode(value: unknown): value is Unread | Callable {
  return value instanceof Unread || value instanceof Callable
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object(value) === value && !Array.isArray(value) && !isCode(value) && !(value instanceof RegExp)
}

/** The name of an entry in a list of plugins: `'a'`, `['a', options]`, `{ a: options }`, an import or a call of one. */
export function pluginName(entry: unknown): string {
  if (Array.isArray(entry)) return pluginName(entry[0])
  if (entry instanceof Unread) return entry.from ?? entry.written
  if (entry instanceof Callable) return "a function of the site's own"
  return isRecord(entry) ? String(typeof entry.name === 'string' ? entry.name : Object.keys(entry)[0]) : String(entry)
}
