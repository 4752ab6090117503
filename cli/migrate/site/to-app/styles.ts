import { type Node, rangeOf } from '../../../../lib/tooling/index.ts'
import type { Converted } from '../convert-site.ts'
import { outlineOf } from '../converted-text.ts'

/** ` class="grid"`, or an attribute of a theme's own such as ` img-dark` */
const FOR_A_STYLE_SHEET = /<[a-z][^<>]*?\s(class=(?:"[^"]+"|'[^']+')|(?!data-|aria-|v-)[a-z]+-[a-z]+(?=[\s/>]))/g

/** Warns of HTML that the old site's style sheets may have laid out or hidden. */
export function nameWhatWasStyled({ page, text = '' }: Converted): void {
  const isHtml = (node: Node): boolean => node.type === 'html' && !node.value.startsWith('<!--')
  for (const node of outlineOf(text).nodes.filter(isHtml)) {
    const { start, end } = rangeOf(node)
    const withoutValues = text.slice(start, end).replace(/(?<!class)="[^"]*"/g, '=""')
    for (const [, attribute = ''] of withoutValues.matchAll(FOR_A_STYLE_SHEET))
      page.warn(
        page.lineWith(attribute),
        `${attribute} has no style here. If it needs one, add that to app/styles.css.`,
        'style',
      )
  }
}
