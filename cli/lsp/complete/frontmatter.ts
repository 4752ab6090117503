import { CompletionItemKind } from 'vscode-languageserver/node'
import { describeProps, jsonSchema } from '../../../lib/shared/config/describe.ts'
import { aboutProp, markdown } from '../manual.ts'
import type { Page } from '../page.ts'
import { endOfWord, escaped, type Offer, typedBefore } from './offer.ts'

const ENTRY = /^([\w-]*)(?:( *[:=] *["']?)([\w -]*))?$/

/** At a key of YAML or TOML front matter, or at its value. */
export function inFrontmatter(page: Page, cursor: number): Offer | undefined {
  const { frontmatter: schema } = page.project.pipeline.toolkit.settings
  const [index, key = '', sign, value = ''] = typedBefore(ENTRY, page, cursor)
  if (typeof schema !== 'object' || !index) return undefined
  const isToml = page.text.trimStart().startsWith('+++')
  // A line that is empty or half written would keep the rest from being read.
  const probe = { start: index, end: page.lines.endOf(page.lines.lineAt(cursor)), text: isToml ? '_ = 0' : '_: 0' }
  let { head } = page.edited([probe]).outline
  const isUnclosed = !head.end && !page.text.slice(0, cursor).includes('\n\n')
  if (isUnclosed) head = page.edited([{ ...probe, text: `${probe.text}\n${isToml ? '+++' : '---'}` }]).outline.head
  const { opening, end, entries, values } = head
  if (index < opening.end || index >= end) return undefined

  const props = describeProps(jsonSchema(schema))
  if (sign) {
    const choices = props.find(({ name }) => name === key)?.choices ?? []
    return {
      start: cursor - value.length,
      choices: choices.map((label) => ({ label, kind: CompletionItemKind.EnumMember })),
    }
  }
  const wordEnd = endOfWord(/[\w-]/, page, cursor)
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
