// In the bundle, this stands in for decode-named-character-reference. That has a table of its own, and parse5 brings one.
import { decodeHTMLStrict } from 'entities/decode'

/** The character that `&name;` stands for, or false. @type {(name: string) => string | false} */
export function decodeNamedCharacterReference(name) {
  const reference = `&${name};`
  const decoded = /^[a-z\d]+$/i.test(name) ? decodeHTMLStrict(reference) : reference
  return decoded !== reference && decoded
}
