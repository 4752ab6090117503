import { clip, suggesting } from '../../diagnostics/phrasing.ts'
import { readPath } from '../path.ts'
import { endOfString, withEscapes, withoutEscapes } from './strings.ts'
import { type Expression, ExpressionError, finite, invalid } from './tree.ts'

export interface ExpressionGrammar {
  maxDepth: number
  /** The registered functions. It is set under `logic` alone, which also brings the operators beyond arithmetic. */
  functions: ReadonlyMap<string, unknown> | undefined
}

export interface ParsedExpression {
  expression: Expression
  /** What has a value, but perhaps not the one that the author meant. */
  warnings: string[]
}

/** Parses the text, or throws an `ExpressionError`. */
export function readExpression(text: string, grammar: ExpressionGrammar): ParsedExpression {
  return new Reader(text, grammar).run()
}

/** `12`, `1_000`, `.5`, `1e3` or `0xff` */
const NUMBER = /0x[\da-f]+|(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
/** `2026-01-02` or `2/1/2026` */
const DATE = /^\s*(?:\d{4}([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2\d{4})\s*$/
const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy
/** The `a` of `{ a: 1 }` */
const BARE_KEY = /[\p{L}_$][\p{L}\p{N}_$]*(?=\s*:)/uy
/** `->name`, `?->name` or `.name` */
const PROPERTY = /(?:\??->|\.)[\p{L}_][\p{L}\p{M}\p{N}_]*/uy
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null, undefined }))
const BUILT_IN = ['count', 'isset', 'empty']

/** From the loosest to the tightest, as in PHP 8. The ternary stands between the words and the rest. */
const WORDS = [/or\b/iy, /and\b/iy]
const COMPARISONS = [/\?\?/y, /\|\|/y, /&&/y, /[=!]==?|<>/y, /[<>]=|<(?!>)|>/y, /\./y]
const ARITHMETIC = [/\+|-/y, /[*/%]/y]
const OPERATORS = [...COMPARISONS, ...ARITHMETIC]

type Language = 'PHP' | 'JavaScript'

class Reader {
  readonly #text: string
  readonly #grammar: ExpressionGrammar
  readonly #warnings = new Set<string>()
  /** Strings in single quotes whose value depends on the language, until a literal around them names it. */
  readonly #undecided: { node: { value: unknown }; inPhp: string }[] = []
  readonly #languages = new Set<Language>()
  #at = 0
  #depth = 0

  constructor(text: string, grammar: ExpressionGrammar) {
    this.#text = text
    this.#grammar = grammar
  }

  run(): ParsedExpression {
    if (DATE.test(this.#text)) this.#warnings.add('It looks like a date, but is read as arithmetic. Put it in quotes.')
    const expression = this.#expression()
    if (this.#peek()) throw this.#unexpected('the end of the value')
    const [only, other] = this.#grammar.functions ? ['PHP' as const] : this.#languages
    if (only && !other) this.#decide(0, only)
    if (this.#undecided.length) {
      this.#warnings.add(
        'A backslash in single quotes starts an escape in JavaScript, as it does here, but not in PHP. For a backslash write two, and for an escape use double quotes.',
      )
    }
    return { expression, warnings: [...this.#warnings] }
  }

  #expression(): Expression {
    if (!this.#grammar.functions) return this.#chain(ARITHMETIC, 0, () => this.#operand())
    return this.#chain(WORDS, 0, () => this.#choice())
  }

  #chain(levels: RegExp[], level: number, innermost: () => Expression): Expression {
    const signs = levels[level]
    if (!signs) return innermost()
    const first = this.#chain(levels, level + 1, innermost)
    const rest = []
    for (let sign = this.#match(signs); sign; sign = this.#match(signs))
      rest.push({ sign: sign.toLowerCase(), operand: this.#chain(levels, level + 1, innermost) })
    return rest.length ? { type: 'chain', first, rest } : first
  }

  /** `a ? b : c`, or `a ?: c` */
  #choice(): Expression {
    const test = this.#chain(OPERATORS, 0, () => this.#operand())
    if (!this.#take('?')) return test
    return this.#nested(() => {
      const yes = this.#peek() === ':' ? undefined : this.#expression()
      this.#expect(':')
      return { type: 'choice', test, yes, no: this.#choice() }
    })
  }

  #operand(): Expression {
    const hasLogic = !!this.#grammar.functions
    const sign = this.#take('-', '+') ?? (hasLogic ? this.#take('!') : undefined)
    if (sign) return this.#nested(() => ({ type: 'unary', sign, operand: this.#operand() }))
    const start = this.#at
    const value = this.#value()
    return hasLogic ? this.#steps(value, start) : value
  }

  #value(): Expression {
    if (this.#take('[')) return this.#nested(() => this.#array(']'))
    if (this.#take('{')) return this.#nested(() => this.#object())
    if (this.#take('(')) {
      const inner = this.#nested(() => this.#expression())
      this.#expect(')')
      return inner
    }
    const next = this.#peek()
    if (next === '"' || next === "'") return this.#string()
    if (next === '$') return this.#path()
    const number = this.#match(NUMBER)
    if (!number) return this.#word()
    if (/^0\d/.test(number) && !DATE.test(this.#text))
      this.#warnings.add(`${clip(number)} is read as ${Number(number)}. To keep its zero, put it in quotes.`)
    const digits = number.replaceAll('_', '')
    const value = finite(Number(digits))
    const isTooLarge = /^\d+$/.test(digits) && !Number.isSafeInteger(value)
    return isTooLarge ? { type: 'literal', value, exact: BigInt(digits) } : { type: 'literal', value }
  }

  #word(): Expression {
    const word = this.#match(WORD)
    if (!word) throw this.#unexpected('a value')
    const lower = word.toLowerCase()
    if (CONSTANTS.has(lower)) return { type: 'literal', value: CONSTANTS.get(lower) }
    if (lower === 'array' && this.#take('(')) return this.#nested(() => this.#array(')'))
    const { functions } = this.#grammar
    if (functions && this.#take('(')) return this.#nested(() => this.#call(word, functions))
    const advice =
      this.#peek() === '('
        ? 'To call a function of yours, register it in the logic option.'
        : `Quote text, or write $${clip(word)} for data.`
    throw invalid(`"${clip(word)}" is not a value, and nothing is ever run. ${advice}`)
  }

  #call(name: string, functions: ReadonlyMap<string, unknown>): Expression {
    if (!functions.has(name) && !BUILT_IN.includes(name)) {
      const message = `${clip(name)}() is not a registered function.`
      const known = [...functions.keys(), ...BUILT_IN]
      throw invalid(suggesting(message, name, known, (each) => `${each}()`, ' Add it to logic.functions.'))
    }
    const given: Expression[] = []
    this.#items(')', () => given.push(this.#expression()))
    if (!functions.has(name) && (name === 'isset' ? !given.length : given.length !== 1))
      throw invalid(`${name}() takes one value.`)
    return { type: 'call', name, given }
  }

  /** What follows a value and is no part of a plain path: `[$key]`, and any step after that. */
  #steps(target: Expression, start: number): Expression {
    const property = target.type === 'literal' ? undefined : this.#matchHere(PROPERTY)
    if (!property && (this.#text[this.#at] !== '[' || !this.#take('['))) return target
    return this.#nested(() => {
      const key: Expression = property
        ? { type: 'literal', value: property.replace(/^[?.>-]+/, '') }
        : this.#expression()
      if (!property) this.#expect(']')
      const written = this.#text.slice(start, this.#at)
      this.#refuseCall(written)
      return this.#steps({ type: 'index', target, key, written, isNullSafe: !!property?.startsWith('?') }, start)
    })
  }

  /** `[1, 2]`, or PHP's `['a' => 1]` and `array(1, 2)` */
  #array(closer: string): Expression {
    const from = this.#undecided.length
    const entries: { key?: Expression; value: Expression }[] = []
    this.#items(closer, () => {
      const first = this.#expression()
      entries.push(this.#take('=>') ? { key: first, value: this.#expression() } : { value: first })
    })
    if (closer === ')' || entries.some(({ key }) => key)) this.#decide(from, 'PHP')
    return { type: 'array', entries }
  }

  /** `{ a: 1, "b": 2 }` */
  #object(): Expression {
    const from = this.#undecided.length
    const entries: { key: Expression; value: Expression }[] = []
    this.#items('}', () => {
      const bare = this.#match(BARE_KEY)
      const key: Expression = bare ? { type: 'literal', value: bare } : this.#operand()
      this.#expect(':')
      entries.push({ key, value: this.#expression() })
    })
    this.#decide(from, 'JavaScript')
    return { type: 'object', entries }
  }

  #items(closer: string, readItem: () => void): void {
    while (!this.#take(closer)) {
      if (!this.#peek()) throw this.#unexpected(`"${closer}"`)
      readItem()
      if (!this.#take(',') && this.#peek() !== closer) throw this.#unexpected(`"," or "${closer}"`)
    }
  }

  #string(): Expression {
    const quote = this.#peek()
    const end = endOfString(this.#text, this.#at)
    if (!end) throw invalid(`A string is never closed. End it with ${quote}.`)
    const inside = this.#text.slice(this.#at + 1, end - 1)
    this.#at = end
    const node = { type: 'literal' as const, value: withEscapes(inside) }
    if (quote === "'" && withoutEscapes(inside) !== node.value)
      this.#undecided.push({ node, inPhp: withoutEscapes(inside) })
    if (quote === '"' && this.#grammar.functions && /(?<!\\)\$[a-z_]/i.test(inside))
      this.#warnings.add('A variable in double quotes stays text here. Join it to the text with ".".')
    return node
  }

  #decide(from: number, language: Language): void {
    this.#languages.add(language)
    for (const { node, inPhp } of this.#undecided.splice(from)) if (language === 'PHP') node.value = inPhp
  }

  #path(): Expression {
    const path = readPath(this.#text, this.#at)
    if (!path) throw this.#unexpected('a name after "$"')
    this.#at += path.written.length
    if (path.written.includes('->')) this.#languages.add('PHP')
    this.#refuseCall(path.written)
    return { type: 'path', path }
  }

  #refuseCall(written: string): void {
    const at = this.#at
    if (this.#peek() === '(') throw invalid(`${clip(written)}(…) is a call, and nothing is ever run.`)
    this.#at = at
  }

  #nested(read: () => Expression): Expression {
    const { maxDepth } = this.#grammar
    if (++this.#depth > maxDepth) {
      const message = `It is nested more than ${maxDepth} levels deep. Nest less, or raise limits.maxDepth.`
      throw new ExpressionError('limit-exceeded', message)
    }
    const expression = read()
    this.#depth--
    return expression
  }

  /** The next character that is not white space; empty at the end. */
  #peek(): string {
    while (this.#text.charCodeAt(this.#at) <= 32) this.#at++
    return this.#text.charAt(this.#at)
  }

  #unexpected(expected: string): ExpressionError {
    const found = this.#peek() ? `found ${clip(this.#text.slice(this.#at))}` : 'the value ends'
    return invalid(`Expected ${expected}, but ${found}.`)
  }

  #expect(sign: string): void {
    if (!this.#take(sign)) throw this.#unexpected(`"${sign}"`)
  }

  #take(...options: string[]): string | undefined {
    this.#peek()
    const taken = options.find((option) => this.#text.startsWith(option, this.#at))
    this.#at += taken?.length ?? 0
    return taken
  }

  #match(pattern: RegExp): string | undefined {
    this.#peek()
    return this.#matchHere(pattern)
  }

  #matchHere(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at
    const matched = pattern.exec(this.#text)?.[0]
    this.#at += matched?.length ?? 0
    return matched
  }
}
