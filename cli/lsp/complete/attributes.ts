import { CompletionItemKind } from 'vscode-languageserver/node'
import { type HalfTag, halfTagAt, type PropDescription, propName } from '../../../lib/tooling/index.ts'
import { aboutProp, componentOf, markdown, propsOf } from '../descriptions.ts'
import type { OpenDocument } from '../open-document.ts'
import { type Choice, type Completions, endOfWord, escaped } from './completions.ts'
import { addresses } from './files.ts'

/** The attribute for a prop. A list or an object, such as `string[]` or `(a | b)[]`, can only be bound. */
export function attributeFor({ name, type }: PropDescription): string {
  return /^(?:[^|]*\[\]|\(.*\)\[\]|object|array)$/.test(type) ? `:${name}` : name
}

/** Completes an attribute's name or its value. */
export async function inAttributes(document: OpenDocument, cursor: number): Promise<Completions | undefined> {
  const { registry } = document.project.pipeline.settings
  const half = halfTagAt(cursor, document.outline, registry)
  if (!half) return undefined
  const { tag, name, value, isQuoted, start: tagStart } = half
  const parent = document.outline.around(tagStart)
  const props = propsOf(tag, parent, document)
  const declared = new Set(props.map((prop) => prop.name))
  if (value === undefined) return names(half, props, document, cursor)

  const wanted = propName({ name }, { declared })
  const [, kind] = registry.get(tag.name)?.addresses.find(([prop]) => prop === wanted) ?? []
  if (kind && isQuoted && !name.startsWith(':')) return addresses(value, kind, document, cursor)
  const isSlotName = tag.name === 'slot' && name === 'name'
  const slotNames = Object.keys(componentOf(parent?.opener, document)?.slots ?? {})
  const prop = name.startsWith(':') ? undefined : props.find((known) => known.name === wanted)
  const values = isSlotName ? slotNames : (prop?.choices ?? [])
  return {
    start: cursor - value.length,
    end: endOfWord(/[^\s"'<>/]/, document, cursor),
    choices: values.map((label) => ({
      label,
      kind: CompletionItemKind.EnumMember,
      snippet: isQuoted ? undefined : `"${escaped(label)}"`,
    })),
  }
}

function names(
  { start: tagStart, tag, name: typed }: HalfTag,
  props: PropDescription[],
  document: OpenDocument,
  cursor: number,
): Completions {
  const declared = new Set(props.map((prop) => prop.name))
  const whole = document.outline.elements.find(({ opener }) => opener.start === tagStart)?.opener
  const others = [...tag.attributes.slice(0, -1), ...(whole?.attributes.filter(({ start }) => start > cursor) ?? [])]
  const given = new Set(others.map((attribute) => propName(attribute, { declared })))
  const end = endOfWord(/[\p{L}\p{N}_-]/u, document, cursor)
  const choices = props
    .filter(({ name }) => !given.has(name))
    .map((prop): Choice => {
      const label = typed.startsWith(':') ? `:${prop.name}` : attributeFor(prop)
      const isBare = document.text[end] === '=' || (prop.type === 'boolean' && label === prop.name)
      return {
        label,
        kind: CompletionItemKind.Property,
        detail: prop.type,
        documentation: markdown(aboutProp(prop)),
        filterText: typed.startsWith(':') ? label : prop.name,
        sortText: `${prop.required ? 0 : 1}${prop.name}`,
        snippet: isBare ? undefined : `${escaped(label)}="$1"`,
      }
    })
  return { start: cursor - typed.length, end, choices }
}
