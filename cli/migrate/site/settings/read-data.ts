import { parseDocument, type Tags, type YAMLSeq } from 'yaml'
import { textOf } from '../files.ts'
import { Unread } from './values.ts'

/** The first of these variables that is set, read as YAML. Of a list of several, the last entry is the default. */
function fromEnvironment(entries: unknown[]): unknown {
  const names = entries.length > 1 ? entries.slice(0, -1) : entries
  const value = names.map((name) => process.env[String(name)]).find((each) => each !== undefined)
  if (value !== undefined) return parseDocument(value, { logLevel: 'silent' }).toJS() ?? value
  return entries.length > 1 ? entries.at(-1) : null
}

/** MkDocs' `!ENV NAME` and `!ENV [NAME, default]`. Each is first read as an object with this key. */
const ENVIRONMENT = '!ENV'
const customTags: Tags = [
  { tag: ENVIRONMENT, resolve: (name: string) => ({ [ENVIRONMENT]: [name] }) },
  { tag: ENVIRONMENT, collection: 'seq', resolve: (list) => ({ [ENVIRONMENT]: (list as YAMLSeq).toJSON() }) },
]

/** The values in a file of JSON or YAML, or an `Unread`. `onVariable` is told of each `!ENV`. */
export function readData(file: string, onVariable?: (name: string) => void): unknown {
  const document = parseDocument(textOf(file), { logLevel: 'silent', uniqueKeys: false, merge: true, customTags })
  const [error] = document.errors
  if (error) return new Unread(`a file with an error: ${error.message.split('\n')[0]}`)
  function reviver(_key: unknown, value: unknown): unknown {
    const entries: unknown[] | undefined = Object(value)[ENVIRONMENT]
    if (entries) onVariable?.(String(entries[0]))
    return entries ? fromEnvironment(entries) : value
  }
  return document.toJS({ reviver })
}
