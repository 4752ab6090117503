// Changes to running text that several makes need.

import { LIVE_AT_SIGN } from '../spelling.ts'
import type { Body } from './body.ts'
import type { Page } from './page.ts'

/** `{ #id }`, `{target="_self"}` or `{: .wide }` */
const ATTRIBUTE_LIST = /\{:? *(?:(?:[#.][\w.:-]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s{}]+)) *)+\}/g
const HEADING = /^[ \t>]*#{1,6}[ \t]/

/** Escapes what was text to the other tool, and would be an echo, a directive or a tag here. */
export function escapeOurSyntax(body: Body): void {
  for (const line of body.prose)
    line.text = line.text
      .replace(LIVE_AT_SIGN, '\\@')
      .replace(/(?<![\\@])\{\{(?=\s*\$|--)/g, '@{{')
      .replace(/(?<!\\)<(?=\/?x-)/g, '\\<')
}

/** Keeps a heading's id from its attribute list. Any other attribute is left out, with a warning. */
export function convertAttributeLists(page: Page, body: Body): void {
  for (const line of body.prose) {
    line.text = line.text.replace(ATTRIBUTE_LIST, (list, index: number) => {
      const before = line.text.slice(0, index)
      const endsLine = !line.text
        .slice(index + list.length)
        .replace(/#+\s*$/, '')
        .trim()
      const isAttached = /[)\]*_\ufdd2]$/.test(before) || (endsLine && !/[\\{$=]$/.test(before))
      if (!isAttached) return list
      const [, id] = /[{: ]#([\w.:-]+)/.exec(list) ?? []
      if (!id || !/^\{:? *#\S+ *\}$/.test(list))
        page.warn(line, `${list} is left out, since Markdown here has no attribute lists. Use HTML or a component.`)
      if (!id) return ''
      return HEADING.test(line.text) && endsLine ? `{#${id}}` : `<a id="${id}"></a>`
    })
  }
}

/** Removes the marks for a table of contents, which a layout makes here. */
export function removeTocMarks(page: Page, body: Body): void {
  for (const line of body.prose) {
    if (!/^\s*(?:\[\[toc\]\]|\[TOC\])\s*$/i.test(line.text)) continue
    page.warn(line, 'The table of contents is left out. Have your layout list the headings that render() gives.')
    line.text = ''
  }
}
