import type { Hover, Position } from 'vscode-languageserver/node'
import { propName } from '../../lib/shared/config/registry.ts'
import { label } from '../../lib/shared/tree/span.ts'
import { namesOf } from './linked-names.ts'
import { aboutComponent, aboutProp, aboutProps, componentOf, markdown, propsOf } from './manual.ts'
import { holds, type Page } from './page.ts'

/** Over a tag's name, or one of its attributes. */
export function hover(page: Page, { position }: { position: Position }): Hover | null {
  const offset = page.offsetAt(position)
  for (const element of page.outline.elements) {
    const { opener, parent } = element
    const name = namesOf(element, page).find(({ start, end }) => holds({ start: start - 1, end }, offset))
    const attribute = opener.attributes.find((range) => holds(range, offset))
    if (!name && !attribute) continue
    const [component, props] = [componentOf(opener, page), propsOf(opener, parent, page)]
    if (name && component) return { range: page.placeOf(name), contents: aboutComponent(component) }
    if (name && opener.slot && parent)
      return {
        range: page.placeOf(name),
        contents: markdown(`The slot \`${opener.slot}\` of \`${label(parent.opener)}\``, aboutProps(props)),
      }
    const declared = new Set(props.map((prop) => prop.name))
    const prop = attribute && props.find((known) => known.name === propName(attribute, { declared }))
    if (prop) return { range: page.placeOf(attribute), contents: markdown(aboutProp(prop)) }
  }
  return null
}
