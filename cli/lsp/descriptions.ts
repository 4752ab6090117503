// What the registry says of a tag, a slot and a prop, for completion and hover.
import type { MarkupContent } from 'vscode-languageserver/node'
import {
  camelCase,
  type Description,
  describeComponents,
  describeProps,
  type PropDescription,
  type Tag,
  type TagPair,
} from '../../lib/tooling/index.ts'
import type { OpenDocument } from './open-document.ts'

export function componentsOf({ project }: OpenDocument): Description[] {
  return describeComponents(project.pipeline.config.components ?? {})
}

export function componentOf(tag: Tag | undefined, document: OpenDocument): Description | undefined {
  return componentsOf(document).find((component) => component.tag.toLowerCase() === `x-${tag?.name}`)
}

/** The props of a tag, or of a slot in `parent`. */
export function propsOf(tag: Tag, parent: TagPair | undefined, document: OpenDocument): PropDescription[] {
  const slots = Object.entries(componentOf(parent?.opener, document)?.slots ?? {})
  const taker =
    tag.slot === undefined ? componentOf(tag, document) : slots.find(([name]) => camelCase(name) === tag.slot)?.[1]
  return taker ? describeProps(taker.props) : []
}

/** Joins paragraphs into Markdown for an editor, leaving out the empty ones. */
export function markdown(...parts: (string | false | undefined)[]): MarkupContent {
  return { kind: 'markdown', value: parts.filter(Boolean).join('\n\n') }
}

export function aboutProp({ name, type, required, default: fallback, description }: PropDescription): string {
  const facts = [`\`${type}\``, required && 'required', fallback && `default \`${fallback}\``].filter(Boolean)
  return `**${name}**: ${facts.join(', ')}${description ? `. ${description}` : ''}`
}

export function aboutProps(props: PropDescription[]): string {
  return props.map((prop) => `- ${aboutProp(prop)}`).join('\n')
}

export function aboutComponent({ tag, description, props, slots, example }: Description): MarkupContent {
  const slotNames = Object.entries(slots).map(([name, { required }]) => `\`${name}\`${required ? ' (required)' : ''}`)
  const fence = '`'.repeat(Math.max(2, ...(example?.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return markdown(
    `\`<${tag}>\``,
    description,
    aboutProps(describeProps(props)),
    slotNames.length > 0 && `Slots: ${slotNames.join(', ')}`,
    example && `${fence}html\n${example}\n${fence}`,
  )
}
