import { html, type Token, Tokenizer } from 'parse5'
import { DOCUMENT_START, limitExceeded } from '../../../shared/diagnostics/report.ts'

// Their content is raw text to a browser, and React would escape it.
const LIKE_PRE = new Set(['xmp', 'plaintext', 'listing'])
const MAX_ATTRIBUTES = 256

/** A start or end tag as parse5's tokenizer would give it. */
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

/** The token, with `<xmp>` and its kin renamed to `<pre>`. */
export function renamed(token: Token.TagToken): Token.TagToken {
  return LIKE_PRE.has(token.tagName) ? { ...token, tagName: 'pre', tagID: html.TAG_ID.PRE } : token
}

/** parse5's tokenizer, with a limit on a tag's attributes. It compares each with all before it. */
export class BoundedTokenizer extends Tokenizer {
  range = DOCUMENT_START

  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length >= MAX_ATTRIBUTES) {
      throw limitExceeded(`An HTML tag here has more than ${MAX_ATTRIBUTES} attributes. Close it with ">".`, this.range)
    }
    super._leaveAttrName()
  }
}
