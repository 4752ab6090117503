import { CompletionItemKind } from 'vscode-languageserver/node'
import { type Description, describeProps } from '../../../lib/shared/config/describe.ts'
import { camelCase } from '../../../lib/shared/config/registry.ts'
import { aboutComponent, componentOf, componentsOf } from '../manual.ts'
import type { Element } from '../outline.ts'
import type { Page } from '../page.ts'
import { attributeFor } from './attributes.ts'
import { type Choice, endOfWord, type Offer, typedBefore } from './offer.ts'

const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_.:-]/u
const STARTED = new RegExp(String.raw`(?<!\\)<(\/?)(x(?:-${NAME_CHARACTER.source}*)?)?$`, 'iu')

/** After `<`, `<x-ca` or `</`. */
export function inTagName(page: Page, cursor: number): Offer | undefined {
  const [index, slash, typed = ''] = typedBefore(STARTED, page, cursor)
  if (index === undefined || !page.outline.isProse(index)) return undefined
  const [start, end] = [cursor - typed.length, endOfWord(NAME_CHARACTER, page, cursor)]
  // Without the half-written tag, which would pair with those around it.
  const parent = page.edited([{ start: index, end, text: 'x' }]).outline.around(index)
  const isEnded = page.text[end] === '>'
  if (slash) return { start, end: end + Number(isEnded), choices: parent ? [closerOf(parent, page)] : [] }

  const choices = [...slotsOf(parent, page), ...componentsOf(page).map(tagChoice)]
  const whole = page.outline.elements.find(({ opener }) => opener.start === index && !opener.malformed)
  const isRenamed = whole && (whole.closer || whole.opener.kind === 'whole' || whole.opener.attributes.length > 0)
  if (isRenamed) return { start, end, choices: choices.map(({ snippet, ...choice }) => choice) }
  // Editors close a `<` by themselves.
  return { start, end: end + Number(isEnded), choices }
}

function closerOf({ opener }: Element, page: Page): Choice {
  const name = page.slice({ start: opener.start + 1, end: opener.start + '<x-'.length + opener.name.length })
  return { label: name, kind: CompletionItemKind.Class, snippet: `${name}>` }
}

function requiredIn(props: Description['props'], stop: () => string): string {
  const required = describeProps(props).filter((prop) => prop.required)
  return required.map((prop) => ` ${attributeFor(prop)}="${stop()}"`).join('')
}

function counter(): () => string {
  let count = 0
  return () => `$${++count}`
}

function tagChoice(component: Description): Choice {
  const { tag, props, children, display, slots } = component
  const stop = counter()
  const opening = tag + requiredIn(props, stop)
  const parts = Object.entries(slots)
    .filter(([, { required }]) => required)
    .map(([name, slot]) => `<x-slot:${name}${requiredIn(slot.props, stop)}>${stop()}</x-slot>`)
  if (children !== 'none') parts.push('$0')
  const body = display === 'inline' ? parts.join('') : `\n${parts.map((part) => `  ${part}\n`).join('')}`
  return {
    label: tag,
    kind: CompletionItemKind.Class,
    documentation: aboutComponent(component),
    snippet: parts.length ? `${opening}>${body}</${tag}>` : `${opening} />`,
  }
}

/** The slots of a component that its body does not have yet. */
export function openSlots(parent: Element | undefined, page: Page): [string, Description['slots'][string]][] {
  const given = page.outline.elements.filter((element) => element.parent?.start === parent?.start && element.closer)
  return Object.entries(componentOf(parent?.opener, page)?.slots ?? {}).filter(([name]) =>
    given.every(({ opener }) => opener.slot !== camelCase(name)),
  )
}

function slotsOf(parent: Element | undefined, page: Page): Choice[] {
  return openSlots(parent, page).map(([name, { props, required }]) => ({
    label: `x-slot:${name}`,
    kind: CompletionItemKind.Field,
    detail: required ? 'required' : undefined,
    sortText: `0${name}`,
    snippet: `x-slot:${name}${requiredIn(props, counter())}>$0</x-slot>`,
  }))
}
