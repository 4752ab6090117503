// `::: code-group`, and the `::: tabs` of vitepress-plugin-tabs.

import { type Body, type Line, rewrite, splitPrefix } from '../../body.ts'
import type { Container } from '../../containers.ts'
import type { Page } from '../../page.ts'
import { plainTitle, readyMade, type TagPair } from '../../ready-made.ts'

/** The `[a.js]` in a fence's info. */
export const CAPTION = /\s*(?<!file=\S*)\[(.*)\]/
/** `== Label` */
const TAB = /^={2,} +(.+)$/

/** Ends each container that is still open where the next tab starts. */
export function closeAtTabs(containers: Container[], body: Body): void {
  for (const line of body.prose.filter((each) => TAB.test(splitPrefix(each).rest))) {
    const around = containers.filter((container) => holds(container, line))
    const tabs = around.findLastIndex(({ name }) => name === 'tabs')
    const inside = tabs === -1 ? [] : around.slice(tabs + 1)
    if (!inside.length) continue
    const closer = { ...line, text: splitPrefix(line).prefix }
    body.lines.splice(body.lines.indexOf(line), 0, closer)
    for (const container of inside) container.closer = closer
  }
}

function holds({ opener, closer }: Container, { number }: Line): boolean {
  return number > opener.number && number < (closer?.number ?? Infinity)
}

/** Each `== Label` starts a tab, and ends the one before. */
export function tabsFor(
  container: Container,
  all: Container[],
  { site: { usage } }: Page,
  body: Body,
): TagPair | undefined {
  const inner = all.filter((other) => other.name === 'tabs' && holds(container, other.opener))
  const own = body.prose.filter((line) => holds(container, line) && !inner.some((other) => holds(other, line)))
  let closer = ''
  for (const line of own) {
    const [, label] = TAB.exec(body.reveal(splitPrefix(line).rest)) ?? []
    if (!label) continue
    const tab = readyMade(usage, 'tab', { label: plainTitle(label) })
    rewrite(line, body.hide(closer + tab.opener))
    closer = tab.closer
  }
  const tabs = readyMade(usage, 'tabs', { group: /\bkey:(\S+)/.exec(container.rest)?.[1] })
  return closer ? { opener: tabs.opener, closer: closer + tabs.closer } : undefined
}

export function codeGroupFor(container: Container, page: Page, body: Body): TagPair {
  const inside = body.lines.filter((line) => holds(container, line))
  for (const start of inside.filter(({ role }) => role === 'fence start')) {
    const isSnippet = start.text.includes('\n')
    const end = isSnippet ? start : inside.find(({ role, number }) => role === 'fence end' && number > start.number)
    const { prefix, rest } = splitPrefix(start)
    const label = CAPTION.exec(rest)?.[1] ?? /file=\S*?([^/\s#]+)(?=[\s#])/.exec(rest)?.[1] ?? /\w+/.exec(rest)?.[0]
    const tab = readyMade(page.site.usage, 'tab', { label: label ?? 'txt' })
    start.text = `${prefix}${body.hide(tab.opener)}\n${start.text.replace(CAPTION, '')}`
    if (end) end.text += `\n${prefix}${body.hide(tab.closer)}`
  }
  return readyMade(page.site.usage, 'tabs')
}
