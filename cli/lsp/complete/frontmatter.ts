import { CompletionItemKind } from 'vscode-languageserver/node'
import { describeProps, jsonSchema } from '../../../lib/tooling/index.ts'
import { aboutProp, markdown } from '../descriptions.ts'
import type { OpenDocument } from '../open-document.ts'
import { type Completions, endOfWord, escaped, typedBefore } from './completions.ts'

/** A line of front matter so far: `ki`, `kind: ne` or `kind = "ne`. */
const KEY_AND_VALUE = /^([\w-]*)(?:( *[:=] *["']?)([\w -]*))?$/

/** Completes a key of YAML or TOML front matter, or its value. */
export function inFrontmatter(document: OpenDocument, cursor: number): Completions | undefined {
  const { frontmatter: schema } = document.project.pipeline.settings
  const [index, key = '', sign, value = ''] = typedBefore(KEY_AND_VALUE, document, cursor)
  if (typeof schema !== 'object' || !index) return undefined
  const isToml = document.text.trimStart().startsWith('+++')
  // A line that is empty or half written would keep the rest from being read.
  const probe = {
    start: index,
    end: document.lines.endOf(document.lines.lineAt(cursor)),
    text: isToml ? '_ = 0' : '_: 0',
  }
  let { frontmatter } = document.edited([probe]).outline
  const isUnclosed = !frontmatter.end && !document.text.slice(0, cursor).includes('\n\n')
  if (isUnclosed)
    frontmatter = document.edited([{ ...probe, text: `${probe.text}\n${isToml ? '+++' : '---'}` }]).outline.frontmatter
  const { opening, end, entries, values } = frontmatter
  if (index < opening.end || index >= end) return undefined

  const props = describeProps(jsonSchema(schema))
  if (sign) {
    const choices = props.find(({ name }) => name === key)?.choices ?? []
    return {
      start: cursor - value.length,
      choices: choices.map((label) => ({ label, kind: CompletionItemKind.EnumMember })),
    }
  }
  const wordEnd = endOfWord(/[\w-]/, document, cursor)
  const choices = props
    .filter(({ name }) => !entries.has(name) && !Object.hasOwn(values ?? {}, name))
    .map((prop) => ({
      label: prop.name,
      kind: CompletionItemKind.Property,
      documentation: markdown(aboutProp(prop)),
      sortText: `${prop.required ? 0 : 1}${prop.name}`,
      snippet: wordEnd < probe.end ? undefined : `${escaped(prop.name)}${isToml ? ' =' : ':'} `,
    }))
  return { start: index, end: wordEnd, choices }
}
