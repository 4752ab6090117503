import type { Hover, Position } from 'vscode-languageserver/node'
import { propName, tagLabel } from '../../lib/tooling/index.ts'
import { aboutComponent, aboutProp, aboutProps, componentOf, markdown, propsOf } from './descriptions.ts'
import { namesOf } from './linked-names.ts'
import { holds, type OpenDocument } from './open-document.ts'

/** Over a tag's name, or one of its attributes. */
export function hover(document: OpenDocument, { position }: { position: Position }): Hover | null {
  const offset = document.offsetAt(position)
  for (const element of document.outline.elements) {
    const { opener, parent } = element
    const name = namesOf(element, document).find(({ start, end }) => holds({ start: start - 1, end }, offset))
    const attribute = opener.attributes.find((range) => holds(range, offset))
    if (!name && !attribute) continue
    const component = componentOf(opener, document)
    const props = propsOf(opener, parent, document)
    if (name && component) return { range: document.placeOf(name), contents: aboutComponent(component) }
    if (name && opener.slot && parent)
      return {
        range: document.placeOf(name),
        contents: markdown(`The slot \`${opener.slot}\` of \`${tagLabel(parent.opener)}\``, aboutProps(props)),
      }
    const declared = new Set(props.map((prop) => prop.name))
    const prop = attribute && props.find((known) => known.name === propName(attribute, { declared }))
    if (prop) return { range: document.placeOf(attribute), contents: markdown(aboutProp(prop)) }
  }
  return null
}
