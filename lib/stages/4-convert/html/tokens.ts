import { html, Token, Tokenizer } from 'parse5'
import { DOCUMENT_START, limitExceeded } from '../../../shared/diagnostics/report.ts'

// Their content is raw text to a browser, and React would escape it.
const LIKE_PRE = new Set(['xmp', 'plaintext', 'listing'])
const MAX_ATTRIBUTES = 256
const SIMPLE_TAG =
  /^<(?:\/(a|b|br|code|div|kbd|span|su[bp])|(a|b|br|code|div|kbd|span|su[bp])(?: ([a-z]+)="([^"&\r\0]*)")?)>$/

/** Most inline HTML is one plain tag. Its token costs a fraction of a tokenizer. */
export function simpleTag(text: string): Token.TagToken | undefined {
  const match = SIMPLE_TAG.exec(text)
  if (!match) return undefined
  const token = match[1]
    ? tagToken(Token.TokenType.END_TAG, match[1])
    : tagToken(Token.TokenType.START_TAG, match[2] as string)
  if (match[3]) token.attrs.push({ name: match[3], value: match[4] as string })
  return token
}

export function tagToken(type: Token.TagToken['type'], tagName: string): Token.TagToken {
  return {
    type,
    tagName,
    tagID: html.getTagID(tagName),
    selfClosing: false,
    ackSelfClosing: false,
    attrs: [],
    location: null,
  }
}

export function renamed(token: Token.TagToken): Token.TagToken {
  return LIKE_PRE.has(token.tagName) ? { ...token, tagName: 'pre', tagID: html.TAG_ID.PRE } : token
}

/** parse5 compares each attribute with all before it. */
export class BoundedTokenizer extends Tokenizer {
  range = DOCUMENT_START

  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length >= MAX_ATTRIBUTES) {
      throw limitExceeded(`An HTML tag here has more than ${MAX_ATTRIBUTES} attributes. Close it with ">".`, this.range)
    }
    super._leaveAttrName()
  }
}
