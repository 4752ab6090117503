import type { Root } from 'mdast'
import { walk } from '../../../lib/tooling/index.ts'
import type { FileConversion } from '../file-conversion.ts'
import { type JsxElement, tagsOf, valueGiven } from '../tags.ts'
import { isLiteral, NeedsPerson } from '../values.ts'
import type { TagPair } from './ready-made.ts'

/** An element of a page, while a make decides whether it is one of its theme's. */
export interface ThemeElement {
  /** As it is written: `Tabs.Tab`. */
  name: string
  /** Where it is imported from, if it is. */
  from: string | undefined
  node: JsxElement
  /** A prop's value. It throws `NeedsPerson` for one that is no literal. */
  prop(name: string): unknown
}

/** Makes a ready-made component of each element for which `tagsFor` gives one. They come in the page's order. */
export function convertThemeElements(
  tree: Root,
  conversion: FileConversion,
  tagsFor: (element: ThemeElement) => TagPair | undefined,
): void {
  const { edits, imports } = conversion
  walk(tree, (node) => {
    if ((node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') || !node.name) return
    const { name } = node
    const from = imports.get(name.split('.')[0] as string)?.from
    const { opener, closer } = tagsOf(node, edits)
    const prop = (key: string): unknown => literalProp(node, key, conversion)
    const tags = conversion.attempt(opener, 'Write its label or title as plain text.', () =>
      tagsFor({ name, from, node, prop }),
    )
    if (!tags) return
    edits.replace(opener, closer ? tags.opener : tags.opener + tags.closer)
    if (closer) edits.replace(closer, tags.closer)
    conversion.expected.components++
    // As a fragment, it has its body converted and its tags left alone.
    node.name = null
  })
}

function literalProp({ attributes }: JsxElement, name: string, conversion: FileConversion): unknown {
  const attribute = attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name)
  const value = attribute?.type === 'mdxJsxAttribute' ? valueGiven(attribute, conversion) : undefined
  if (!isLiteral(value)) throw new NeedsPerson()
  return value
}

/** A prop's value as text, or nothing. */
export const asText = (value: unknown): string | undefined =>
  value === undefined || value === null ? undefined : String(value)
