import { clip } from '../../../../lib/tooling/index.ts'
import { shown } from '../files.ts'
import type { Leftovers } from '../leftovers.ts'
import { readCode } from './read-code.ts'
import { Callable, isCode, isRecord, pluginName, Unread } from './values.ts'

/** `nextra(options)(config)` */
const isNextra = ({ from, callee }: Unread): boolean => from === 'nextra' && !!callee?.callee

/**
 * One object of a site's settings. A make understands the keys that it asks for. `nameTheRest` then reports every other
 * key, but for those that are known to make no difference.
 */
export class Settings {
  /** False if the object is missing, as opposed to empty. */
  readonly isThere: boolean
  readonly #values: Record<string, unknown>
  readonly #isUnread: boolean
  readonly #file: string
  readonly #prefix: string
  readonly #leftovers: Leftovers
  readonly #asked = new Set<string>()

  constructor(value: unknown, file: string, leftovers: Leftovers, prefix = '') {
    this.isThere = value !== undefined && value !== false
    this.#values = isRecord(value) ? value : {}
    this.#isUnread = isCode(value)
    this.#file = file
    this.#prefix = prefix
    this.#leftovers = leftovers
    if (isCode(value)) this.nameCode(prefix.slice(0, -1) || 'Its config', value)
  }

  /** The default export of a config file, if there is one, less its wrappers. Nextra's options are its key `nextra`. */
  static inCode(file: string | undefined, leftovers: Leftovers): Settings {
    let value = file && readCode(file)
    if (value instanceof Callable) value = value.call(new Unread('the mode'))
    let nextra: unknown
    while (value instanceof Unread && (isRecord(value.args[0]) || value.args[0] instanceof Unread || isNextra(value))) {
      if (isNextra(value)) nextra = value.callee?.args[0]
      else leftovers.add('plugin', `${shown(file ?? '')}: ${value.written} of ${value.from} may change the config`)
      value = value.args[0] ?? {}
    }
    return new Settings(nextra && isRecord(value) ? { ...value, nextra } : value, file ?? '', leftovers)
  }

  /** The value as it was read, be it code. */
  any(key: string): unknown {
    this.#asked.add(key)
    return Object.hasOwn(this.#values, key) ? (this.#values[key] ?? undefined) : undefined
  }

  /** Whether a key's value is known in full, also where it is missing. */
  isKnown(key: string): boolean {
    const hasSpread = Object.keys(this.#values).some((name) => name.startsWith('...'))
    const value = this.any(key)
    return !this.#isUnread && ![value].flat().some(isCode) && (value !== undefined || !hasSpread)
  }

  string(key: string): string | undefined {
    const value = this.#data(key)
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  }

  boolean(key: string): boolean | undefined {
    const value = this.#data(key)
    return value === undefined ? undefined : !!value
  }

  /** A list's entries, of which some may be code. */
  list(key: string): unknown[] {
    return [this.#data(key) ?? []].flat().filter(Boolean)
  }

  /** A list of strings. Returns undefined where the key is missing. */
  strings(key: string): string[] | undefined {
    const entries = this.list(key)
    for (const entry of entries) if (isCode(entry)) this.nameCode(this.#prefix + key, entry)
    return this.#data(key) === undefined ? undefined : entries.filter((entry) => typeof entry === 'string')
  }

  section(key: string): Settings {
    return this.within(this.any(key), key)
  }

  /** Another value of the same file as settings, such as a plugin's options. */
  within(value: unknown, name: string): Settings {
    return new Settings(value, this.#file, this.#leftovers, `${this.#prefix}${name}.`)
  }

  keys(): string[] {
    return Object.keys(this.#values)
  }

  /** Names each key that was not asked for. `harmless` are those, apart by spaces, that change no page and no address. */
  nameTheRest(harmless = ''): void {
    const known = new Set([...this.#asked, ...harmless.split(/\s+/)])
    for (const [key, value] of Object.entries(this.#values)) if (!known.has(key) && value !== undefined) this.name(key)
  }

  name(key: string, detail = ''): void {
    this.#leftovers.add('setting', `${shown(this.#file)}: ${this.#prefix}${key}${detail && ` ${detail}`}`)
  }

  namePlugin(entry: unknown, key: string): void {
    this.#leftovers.add('plugin', `${shown(this.#file)}: ${pluginName(entry)}, in ${this.#prefix}${key}`)
  }

  nameCode(what: string, { written }: Unread | Callable): void {
    this.#leftovers.add('code', `${shown(this.#file)}: ${what} is ${clip(written)}`)
  }

  #data(key: string): unknown {
    const value = this.any(key)
    if (!isCode(value)) return value
    this.nameCode(this.#prefix + key, value)
    return undefined
  }
}
