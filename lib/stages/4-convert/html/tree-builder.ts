import type { Element, ElementContent } from 'hast'
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Dom,
  defaultTreeAdapter,
  ErrorCodes,
  html,
  InsertionMode,
  Parser,
  Token,
  type TokenHandler,
  type Tokenizer,
  TokenizerMode,
} from 'parse5'
import { MASK_START, replaceMasks } from '../../../shared/data/masks.ts'
import type { Range } from '../../../shared/diagnostics/diagnostic.ts'
import type { Lines } from '../../../shared/diagnostics/lines.ts'
import { DOCUMENT_START, type Report, rangeOf, tooDeep } from '../../../shared/diagnostics/report.ts'
import type { Expansion } from '../../../shared/safety/expansion.ts'
import type { Limits } from '../../../shared/safety/limits.ts'
import { indexOfCode, indexOfUse, isAutolink } from '../../../shared/tree/hast.ts'
import type { HtmlPolicy } from '../../transform/html-mode.ts'
import type { Raw } from '../to-hast.ts'
import { BoundedTokenizer, renamed, tagToken } from './tokens.ts'

/** Where a parsed element came from: Markdown or a plugin, or a tag in raw HTML. */
export type ElementOrigin = { element: Element } | { policy: HtmlPolicy; range: Range; reported?: boolean }

export interface BuilderContext {
  lines: Lines
  limits: Limits
  /** What the echoes in attribute values gave. */
  attributeTexts: readonly string[]
  expansion: Expansion
  report: Report
}

const { START_TAG, END_TAG, CHARACTER, WHITESPACE_CHARACTER, COMMENT, EOF } = Token.TokenType
const ELEMENT_NAME = /^(?!x-)[a-z][\w.:-]*$/
const HIDES_CONTENT = new Set(
  'audio canvas datalist dialog iframe meter noscript object progress script select style template textarea title video'.split(
    ' ',
  ),
)
const PHRASING = new Set(['em', 'strong', 'del', 'a', 'br'])

/**
 * Builds the tree that a browser would from one body. Raw HTML goes through parse5's tokenizer a piece at a time and
 * all else goes in as ready tokens, so an open quote or comment cannot swallow the Markdown after it.
 * parse5 marks `Parser` as internal, which is why package.json pins its exact version.
 */
export class TreeBuilder {
  /** By an element's list of attributes, which parse5 keeps when it reopens the element. */
  readonly origins = new Map<Token.Attribute[], ElementOrigin>()
  /** Runs of nodes that went through as comments, each holding its index here. */
  readonly opaque: ElementContent[][] = []
  readonly #context: BuilderContext
  readonly #parser: Parser<DefaultTreeAdapterMap>
  /** The element whose content is raw text, while one is open. */
  #rawText: { name: string; state: Tokenizer['state'] } | undefined
  #range = DOCUMENT_START

  constructor(context: BuilderContext) {
    this.#context = context
    const made = new Set<Token.Attribute[]>()
    const createElement: typeof defaultTreeAdapter.createElement = (name, space, attributes) => {
      // A browser reopens each unclosed formatting element in every later block.
      const origin = made.has(attributes) && this.origins.get(attributes)
      if (origin)
        context.expansion.addElement('element' in origin ? origin.element.properties : attributes, this.#range)
      made.add(attributes)
      return defaultTreeAdapter.createElement(name, space, attributes)
    }
    const treeAdapter = { ...defaultTreeAdapter, createElement }
    this.#parser = Parser.getFragmentParser(createElement('div', html.NS.HTML, []), {
      treeAdapter,
      scriptingEnabled: false,
    })
  }

  /** Whether no HTML is open, so that Markdown without any needs no parsing. */
  get isAtRest(): boolean {
    return this.#parser.openElements.stackTop === 0 && !this.#parser.activeFormattingElements.newest
  }

  finish(): Dom.ChildNode[] {
    this.#parser.onEof({ type: EOF, location: null })
    return (this.#parser.openElements.items[0] as Dom.Element).childNodes
  }

  text(chars: string): void {
    if (!chars) return
    if (/[^ \t\n]/.test(chars)) this.#parser.onCharacter({ type: CHARACTER, chars, location: null })
    else this.#parser.onWhitespaceCharacter({ type: WHITESPACE_CHARACTER, chars, location: null })
  }

  whole(nodes: ElementContent[]): void {
    this.#endRawText()
    this.#parser.onComment({ type: COMMENT, data: String(this.opaque.length), location: null })
    this.opaque.push(nodes)
  }

  element(element: Element, writeChildren: () => void): void {
    if (indexOfUse(element) !== undefined || indexOfCode(element) !== undefined) {
      this.whole([element])
    } else if ((this.#rawText && PHRASING.has(element.tagName)) || this.#isAutolinkInLink(element)) {
      writeChildren()
    } else {
      this.#endRawText()
      const start = tagToken(START_TAG, element.tagName)
      this.origins.set(start.attrs, { element })
      this.#parser.onStartTag(start)
      writeChildren()
      this.#endRawText()
      // A browser reads `</br>` as another `<br>`.
      if (element.tagName !== 'br') this.#parser.onEndTag(tagToken(END_TAG, element.tagName))
    }
  }

  raw(node: Raw): void {
    const { lines, report } = this.#context
    const parser = this.#parser
    // A rehype plugin's own raw node has none.
    const { policy = 'allow', value } = node
    const toSource = node.position ? lines.align(value, rangeOf(node).start) : () => 0
    let readTo = 0
    const onTag = (token: Token.TagToken): void => {
      const { startOffset = 0, endOffset = 0 } = token.location ?? {}
      readTo = endOffset
      if (!ELEMENT_NAME.test(token.tagName)) this.text(this.#withEchoTexts(value.slice(startOffset, endOffset)))
      else if (token.type === START_TAG)
        this.#startTag(token, policy, { start: toSource(startOffset), end: toSource(endOffset) })
      else {
        this.#rawText = undefined
        parser.onEndTag(renamed(token))
      }
    }
    const handler: TokenHandler = {
      onStartTag: onTag,
      onEndTag: onTag,
      onCharacter: (token) => parser.onCharacter(token),
      onWhitespaceCharacter: (token) => parser.onWhitespaceCharacter(token),
      onNullCharacter: () => undefined,
      onComment: ({ location }) => {
        readTo = location?.endOffset ?? 0
      },
      onDoctype: () => undefined,
      onEof: () => undefined,
      onParseError: ({ code }) => {
        if (code !== ErrorCodes.eofInTag && code !== ErrorCodes.eofInComment) return
        const isTag = code === ErrorCodes.eofInTag
        const start = toSource(readTo + Math.max(0, value.slice(readTo).search(isTag ? /<\/?[a-z]/i : /<!--/)))
        const message = isTag
          ? 'This HTML tag never ends, so the rest of its block was dropped. Close its quotes, and end it with ">".'
          : 'This comment never ends, so the text after it was dropped. End it with "-->".'
        report.warn('unsafe-html', message, { start, end: start + 1 })
      },
    }
    const tokenizer = new BoundedTokenizer({ sourceCodeLocationInfo: true }, handler)
    tokenizer.range = rangeOf(node)
    tokenizer.inForeignNode = parser.tokenizer.inForeignNode
    tokenizer.state = this.#rawText?.state ?? TokenizerMode.DATA
    tokenizer.lastStartTagName = this.#rawText?.name ?? ''
    parser.tokenizer = tokenizer
    tokenizer.write(value, true)
  }

  #startTag(token: Token.TagToken, policy: HtmlPolicy, range: Range): void {
    const parser = this.#parser
    const { lines, limits } = this.#context
    this.#range = range
    for (const attribute of token.attrs) attribute.value = this.#withEchoTexts(attribute.value)
    this.origins.set(token.attrs, { policy, range })
    parser.onStartTag(renamed(token))
    if (token.selfClosing && !token.ackSelfClosing && swallowsTheRest(token.tagName, lines.text, range.end)) {
      parser.onEndTag(tagToken(END_TAG, token.tagName))
      parser.tokenizer.state = TokenizerMode.DATA
    }
    if (parser.insertionMode === InsertionMode.TEXT)
      this.#rawText = { name: token.tagName, state: parser.tokenizer.state }
    if (parser.openElements.stackTop > limits.maxDepth)
      throw tooDeep('HTML is nested, or left open,', limits.maxDepth, range)
  }

  #withEchoTexts(text: string): string {
    return text.includes(MASK_START) ? replaceMasks(text, (index) => this.#context.attributeTexts[index]) : text
  }

  #endRawText(): void {
    if (this.#rawText) this.#parser.onEndTag(tagToken(END_TAG, this.#rawText.name))
    this.#rawText = undefined
  }

  /**
   * Whether it is a bare address that GFM linked inside the author's `<a>`. A browser would end the author's link
   * there.
   */
  #isAutolinkInLink(element: Element): boolean {
    if (element.tagName !== 'a' || !this.#parser.activeFormattingElements.getElementEntryInScopeWithTagName('a'))
      return false
    return isAutolink(element)
  }
}

/** A browser ignores the slash in `<video />`, and shows nothing of what then stands in the element. */
function swallowsTheRest(name: string, text: string, from: number): boolean {
  if (!HIDES_CONTENT.has(name)) return false
  const next = new RegExp(`<(/?)${name}[\\s/>]`, 'gi')
  next.lastIndex = from
  return !next.exec(text)?.[1]
}
