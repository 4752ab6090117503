import { CompletionItemKind } from 'vscode-languageserver/node'
import { camelCase, type Description, describeProps, type TagPair } from '../../../lib/tooling/index.ts'
import { aboutComponent, componentOf, componentsOf } from '../descriptions.ts'
import type { OpenDocument } from '../open-document.ts'
import { attributeFor } from './attributes.ts'
import { type Choice, type Completions, endOfWord, typedBefore } from './completions.ts'

const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_.:-]/u
/** A tag so far: `<`, `</`, `<x` or `<x-ca`. */
const STARTED = new RegExp(String.raw`(?<!\\)<(\/?)(x(?:-${NAME_CHARACTER.source}*)?)?$`, 'iu')

/** Completes a tag's name, after `<`, `<x-ca` or `</`. */
export function inTagName(document: OpenDocument, cursor: number): Completions | undefined {
  const [index, slash, typed = ''] = typedBefore(STARTED, document, cursor)
  if (index === undefined || !document.outline.isProse(index)) return undefined
  const start = cursor - typed.length
  const end = endOfWord(NAME_CHARACTER, document, cursor)
  // Without the half-written tag, which would pair with those around it.
  const parent = document.edited([{ start: index, end, text: 'x' }]).outline.around(index)
  const isEnded = document.text[end] === '>'
  if (slash) return { start, end: end + Number(isEnded), choices: parent ? [closerOf(parent, document)] : [] }

  const choices = [...slotsOf(parent, document), ...componentsOf(document).map(tagChoice)]
  const whole = document.outline.elements.find(({ opener }) => opener.start === index && !opener.malformed)
  const isRenamed = whole && (whole.closer || whole.opener.kind === 'whole' || whole.opener.attributes.length > 0)
  if (isRenamed) return { start, end, choices: choices.map(({ snippet, ...choice }) => choice) }
  // Editors close a `<` by themselves.
  return { start, end: end + Number(isEnded), choices }
}

function closerOf({ opener }: TagPair, document: OpenDocument): Choice {
  const name = document.slice({ start: opener.start + 1, end: opener.start + '<x-'.length + opener.name.length })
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
export function openSlots(
  parent: TagPair | undefined,
  document: OpenDocument,
): [string, Description['slots'][string]][] {
  const given = document.outline.elements.filter((element) => element.parent?.start === parent?.start && element.closer)
  return Object.entries(componentOf(parent?.opener, document)?.slots ?? {}).filter(([name]) =>
    given.every(({ opener }) => opener.slot !== camelCase(name)),
  )
}

function slotsOf(parent: TagPair | undefined, document: OpenDocument): Choice[] {
  return openSlots(parent, document).map(([name, { props, required }]) => ({
    label: `x-slot:${name}`,
    kind: CompletionItemKind.Field,
    detail: required ? 'required' : undefined,
    sortText: `0${name}`,
    snippet: `x-slot:${name}${requiredIn(props, counter())}>$0</x-slot>`,
  }))
}
