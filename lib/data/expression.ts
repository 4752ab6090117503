import { clip } from '../diagnostics/phrasing.ts'
import { lookUp, readPath, type Scope } from './path.ts'

/** Why a bound value has no value. */
export class ExpressionError extends Error {
  readonly code: 'invalid-expression' | 'unknown-variable' | 'limit-exceeded'

  constructor(code: ExpressionError['code'], message: string) {
    super(message)
    this.code = code
  }
}

/** The value that a bound attribute spells. The text is parsed, and no part of it is run. */
export function evaluate(text: string, scope: Scope, maxDepth: number): unknown {
  const reader = new ExpressionReader(text, scope, maxDepth)
  const value = reader.sum()
  if (reader.peek()) throw reader.unexpected('the end of the value')
  return value
}

const NUMBER = /0x[\da-f]+|(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy
const BARE_KEY = /[\p{L}_$][\p{L}\p{N}_$]*(?=\s*:)/uy
const CODE_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}/y
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
])
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' }))

class ExpressionReader {
  readonly #text: string
  readonly #scope: Scope
  readonly #maxDepth: number
  #at = 0
  #depth = 0

  constructor(text: string, scope: Scope, maxDepth: number) {
    this.#text = text
    this.#scope = scope
    this.#maxDepth = maxDepth
  }

  /** The next character that is not white space; empty at the end. */
  peek(): string {
    while (this.#text.charCodeAt(this.#at) <= 32) this.#at++
    return this.#text.charAt(this.#at)
  }

  unexpected(expected: string): ExpressionError {
    const found = this.peek() ? `found ${clip(this.#text.slice(this.#at))}` : 'the value ends'
    return invalid(`Expected ${expected}, but ${found}.`)
  }

  /** `a + b - c` */
  sum(): unknown {
    let value = this.#product()
    for (let sign = this.#take('+', '-'); sign; sign = this.#take('+', '-'))
      value = calculate(value, sign, this.#product())
    return value
  }

  /** `a * b / c % d` */
  #product(): unknown {
    let value = this.#operand()
    for (let sign = this.#take('*', '/', '%'); sign; sign = this.#take('*', '/', '%')) {
      value = calculate(value, sign, this.#operand())
    }
    return value
  }

  #operand(): unknown {
    const opener = this.#take('[', '{', '(', '-', '+')
    if (opener) return this.#nested(opener)
    const next = this.peek()
    if (next === '"' || next === "'") return this.#string(next)
    if (next === '$') return this.#variable()
    const number = this.#match(NUMBER)
    if (number) return finite(Number(number.replaceAll('_', '')))
    const word = this.#match(WORD)
    if (!word) throw this.unexpected('a value')
    if (CONSTANTS.has(word.toLowerCase())) return CONSTANTS.get(word.toLowerCase())
    if (word.toLowerCase() === 'array' && this.#take('(')) return this.#nested('array(')
    throw invalid(
      `"${clip(word)}" is not a value, and nothing is ever run. Quote text, or write $${clip(word)} for data.`,
    )
  }

  #nested(opener: string): unknown {
    if (++this.#depth > this.#maxDepth) {
      const message = `It is nested more than ${this.#maxDepth} levels deep. Nest less, or raise limits.maxDepth.`
      throw new ExpressionError('limit-exceeded', message)
    }
    let value: unknown
    if (opener === '[' || opener === 'array(') value = this.#array(opener === '[' ? ']' : ')')
    else if (opener === '{') value = this.#object()
    else if (opener === '(') {
      value = this.sum()
      if (!this.#take(')')) throw this.unexpected('")"')
    } else value = calculate(0, opener, this.#operand())
    this.#depth--
    return value
  }

  /** `[1, 2]`, or PHP's `['a' => 1]`, where an entry with no key takes the next free number. */
  #array(closer: string): unknown {
    const entries: [string, unknown][] = []
    let index = 0
    this.#items(closer, () => {
      const first = this.sum()
      const keyed = this.#take('=>')
      if (keyed && Number.isInteger(first)) index = Math.max(index, (first as number) + 1)
      entries.push(keyed ? [toKey(first), this.sum()] : [String(index++), first])
    })
    const isList = entries.every(([key], position) => key === String(position))
    // fromEntries defines properties, so a key named `__proto__` sets no prototype.
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries)
  }

  /** `{ a: 1, "b": 2 }` */
  #object(): unknown {
    const entries: [string, unknown][] = []
    this.#items('}', () => {
      const key = this.#match(BARE_KEY) ?? toKey(this.#operand())
      if (!this.#take(':')) throw this.unexpected('":"')
      entries.push([key, this.sum()])
    })
    return Object.fromEntries(entries)
  }

  #items(closer: string, readItem: () => void): void {
    while (!this.#take(closer)) {
      if (!this.peek()) throw this.unexpected(`"${closer}"`)
      readItem()
      if (!this.#take(',') && this.peek() !== closer) throw this.unexpected(`"," or "${closer}"`)
    }
  }

  #string(quote: string): string {
    let value = ''
    for (this.#at++; this.#text[this.#at] !== quote; ) {
      if (this.#at >= this.#text.length) throw invalid(`A string is never closed. End it with ${quote}.`)
      const character = this.#text.charAt(this.#at++)
      value += character === '\\' ? this.#escape() : character
    }
    this.#at++
    return value
  }

  /** After a backslash. An unknown escape keeps it, as in PHP: `'App\Models'`. */
  #escape(): string {
    CODE_ESCAPE.lastIndex = this.#at
    const code = CODE_ESCAPE.exec(this.#text)?.[0]
    const letter = this.#text.charAt(this.#at)
    this.#at += code?.length ?? 1
    if (code) return String.fromCodePoint(Number.parseInt(code.replace(/[xu{}]/g, ''), 16))
    return ESCAPES.get(letter) ?? (`\\"'/$`.includes(letter) ? letter : `\\${letter}`)
  }

  #variable(): unknown {
    const path = readPath(this.#text, this.#at)
    if (!path) throw this.unexpected('a name after "$"')
    this.#at += path.written.length
    if (this.peek() === '(') throw invalid(`${clip(path.written)}(…) is a call, and nothing is ever run.`)
    const found = lookUp(path, this.#scope)
    if ('missing' in found) throw new ExpressionError('unknown-variable', found.missing)
    return found.value
  }

  #take(...options: string[]): string | undefined {
    this.peek()
    const taken = options.find((option) => this.#text.startsWith(option, this.#at))
    this.#at += taken?.length ?? 0
    return taken
  }

  #match(pattern: RegExp): string | undefined {
    this.peek()
    pattern.lastIndex = this.#at
    const matched = pattern.exec(this.#text)?.[0]
    this.#at += matched?.length ?? 0
    return matched
  }
}

function invalid(message: string): ExpressionError {
  return new ExpressionError('invalid-expression', message)
}

function toKey(key: unknown): string {
  if (typeof key !== 'string' && typeof key !== 'number') throw invalid('A key must be a string or a number.')
  return String(key)
}

function calculate(left: unknown, sign: string, right: unknown): number {
  if (typeof left !== 'number' || typeof right !== 'number') {
    throw invalid(
      `"${sign}" works on numbers alone. To join text, use an echo in a plain attribute: name="a {{ $b }}".`,
    )
  }
  if (sign === '+') return finite(left + right)
  if (sign === '-') return finite(left - right)
  if (sign === '*') return finite(left * right)
  return finite(sign === '/' ? left / right : left % right)
}

function finite(number: number): number {
  if (!Number.isFinite(number)) throw invalid('The result is not a finite number.')
  return number
}
