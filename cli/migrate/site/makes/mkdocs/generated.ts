// What hooks and plugins write into a page while MkDocs builds it. None of them is run.

import type { Body, Line } from '../../body.ts'
import type { Page } from '../../page.ts'
import type { Syntax } from './extensions.ts'

/** `{{ version }}`, but not an expression of a workflow */
const BLANK = /(?<!\$)\{\{\s*(\w+).*?\}\}/
/** `{* app.py *}` or `{! notes.md !}` */
const INCLUDE = /^\s*\{([*!]).+\1\}\s*$/
/** `::: my.module` */
const API = /^::: ?[\w.]+/
/** `# (1)!` or `// (2)` in a comment at a line's end */
const ANNOTATION = /(?:#|\/\/|\/\*|<!--|--|;).*(?<!\w)(\(\d+\)(?:!|$))/
/** `[Field][pydantic.Field]` or `[int][]`, but not `a[0][1]` */
const REFERENCE = /(?<![\w\]\\!])\[((?:[^[\]]|\[[^[\]]*\])+)\]\[([^[\]\s]*)\]/g
/** `[label]: address` */
const DEFINITION = /^[ \t>]*\[([^\]]+)\]:/

/** Reports each place that a hook or a plugin filled. The call of mkdocstrings becomes a block of code. */
export function nameWhatPluginsFill(page: Page, body: Body, syntax: Syntax): void {
  const { hooks, hasMacros, hasApiPages, extensions } = syntax
  const hasIncludes = [...extensions].some((name) => name.includes('include'))
  for (const line of hasIncludes ? body.prose.filter(({ text }) => INCLUDE.test(text)) : [])
    page.leave(line, 'An extension put a file in here. For code, write an empty fence with file=./name.')
  for (const line of hasMacros || hooks.length ? body.prose : []) {
    const [blank, name = ''] = BLANK.exec(line.text) ?? []
    if (!blank) continue
    const isFilled = hasMacros || hooks.some((source) => source.includes(name))
    if (isFilled) page.leave(line, 'A hook or a macro filled this in. Write the text, or use a component.')
    else page.warn(line, `${body.reveal(blank)} shows as typed. If a hook filled it in, write the text.`)
  }
  const hasNumberedList = body.prose.some(({ text }) => /^\s*1\. /.test(text))
  for (const line of hasNumberedList ? body.lines.filter(({ role }) => role === 'fenced') : []) {
    const [, mark] = ANNOTATION.exec(body.reveal(line.text)) ?? []
    if (mark) page.warn(line, `${mark} shows as typed, with its note in a list below the code.`, 'annotation')
  }
  for (const line of hasApiPages ? body.prose.filter(({ text }) => API.test(text)) : []) {
    page.leave(line, 'A plugin made this part from the source code. Write it, or generate Markdown for it.')
    fence(line, body)
  }
}

/** Makes a fence of a line and the indented lines below it. */
function fence(first: Line, body: Body): void {
  const start = body.lines.indexOf(first)
  const after = body.lines.slice(start + 1)
  const next = after.findIndex(({ text }) => /^\S/.test(text))
  const size = 2 + after.slice(0, next === -1 ? undefined : next).findLastIndex(({ text }) => text.trim())
  const inside = body.lines
    .slice(start, start + size)
    .map((line): Line => ({ ...line, text: body.hide(line.text), role: 'fenced' }))
  body.lines.splice(start, size, { ...first, text: '```yaml', role: 'fence start' }, ...inside, {
    ...first,
    text: '```',
    role: 'fence end',
  })
}

/** A reference that the page does not define was resolved by autorefs. Its text stays, without the link. */
export function convertReferences(page: Page, body: Body): void {
  const labelOf = (text: string): string => body.reveal(text).toLowerCase()
  const defined = new Set(body.prose.map(({ text }) => labelOf(DEFINITION.exec(text)?.[1] ?? '')))
  // A reference's text may go on over a line's end.
  const marked = body.lines.map(({ text, role }) => (role === 'prose' ? text : body.hide(text))).join('\n\ufdd3')
  const converted = marked.replace(REFERENCE, (whole, text: string, label: string, index: number) => {
    if (defined.has(labelOf(label || text)) || /^\^/.test(text) || /\n\ufdd3\s*\n/.test(text)) return whole
    const line = body.lines[marked.slice(0, index).split('\ufdd3').length - 1] as Line
    page.warn(line, `The reference to ${body.reveal(label || text)} is plain text here. Link it by hand.`, 'reference')
    return text
  })
  for (const [index, text] of converted.split('\n\ufdd3').entries()) {
    const line = body.lines[index]
    if (line?.role === 'prose') line.text = text
  }
}
