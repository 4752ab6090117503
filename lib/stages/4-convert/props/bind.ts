import { type ResolveAddressAt, resolveProps } from '../../../shared/addresses/resolve.ts'
import {
  isReserved,
  propName,
  type RegisteredComponent,
  type Registry,
  type Signature,
} from '../../../shared/config/registry.ts'
import type { Settings } from '../../../shared/config/settings.ts'
import type { Values } from '../../../shared/data/values.ts'
import type { Problem, Range } from '../../../shared/diagnostics/diagnostic.ts'
import { clip, list, quote, suggesting, type Wording } from '../../../shared/diagnostics/phrasing.ts'
import type { Report } from '../../../shared/diagnostics/report.ts'
import { withoutRefusedProps } from '../../../shared/safety/allow-address.ts'
import type { Use } from '../../../shared/tree/nodes.ts'
import { type Tag, tagLabel } from '../../../shared/tree/span.ts'
import { type AttributeValue, readAttribute } from './attribute.ts'
import { checkProps } from './check.ts'

/** What one use gets in one render. */
export interface Binding {
  /** The schema's output, and the slots that were given as attributes. */
  props: object
  /** All the errors of the use. */
  problems: readonly Problem[]
}

interface BindContext {
  registry: Registry
  values: Values
  resolve: ResolveAddressAt | undefined
  allowAddress: Settings['allowAddress']
}

/** A component's signature has more than a slot's. */
type TagSignature = Signature & Partial<RegisteredComponent>

/** Works out and validates the props of every use. This runs for each render, so no two share a value. */
export async function bindProps(
  uses: readonly Use[],
  { registry, values, resolve, allowAddress }: BindContext,
  report: Report,
): Promise<Binding[]> {
  const bindings: Binding[] = []
  for (const use of uses) {
    const { tag } = use
    const signature = signatureOf(use, uses, registry)
    const known = report.problems.length
    let props: object = {}
    if (signature) {
      const { given, slots } = readAttributes(tag, signature, values, report)
      if (signature.schema) props = await checkProps(tag, signature, given, report)
      const { addresses, declared } = signature
      const placeOf = (name: string): Range => given.get(name)?.attribute ?? tag
      if (allowAddress && addresses?.length)
        props = withoutRefusedProps(props, addresses, placeOf, { allowAddress, report })
      if (resolve && addresses?.length) props = resolveProps(props, { addresses, declared }, placeOf, resolve)
      for (const [name, slot] of slots)
        props = { ...props, ...(await fillSlot(name, slot, tag, signature, values, report)) }
    }
    const found = report.problems.slice(known).filter(({ severity }) => severity === 'error')
    bindings.push({ props, problems: found.length ? [...use.problems, ...found] : use.problems })
  }
  return bindings
}

function signatureOf({ tag, owner }: Use, uses: readonly Use[], registry: Registry): TagSignature | undefined {
  if (tag.malformed || tag.kind === 'close') return undefined
  if (tag.slot === undefined) return registry.get(tag.name)
  return registry.get(uses[owner ?? -1]?.tag.name ?? '')?.slots.get(tag.slot)
}

function readAttributes(
  tag: Tag,
  signature: TagSignature,
  values: Values,
  report: Report,
): Record<'given' | 'slots', Map<string, AttributeValue>> {
  const given = new Map<string, AttributeValue>()
  const slots = new Map<string, AttributeValue>()
  for (const attribute of tag.attributes) {
    const name = propName(attribute, signature)
    const isSlot = !signature.declared.has(name) && !!signature.slots?.has(name)
    const isTaken = isSlot || signature.declared.has(name) || (signature.isLoose && !isSlotProps(name, signature))
    const earlier = (given.get(name) ?? slots.get(name))?.attribute
    if (!isTaken || isReserved(name))
      report.error('unknown-prop', withAdvice(`${tagLabel(tag)} takes no ${clip(name)}.`, name, signature), attribute)
    else if (earlier)
      report.error(
        'duplicate-prop',
        `${tagLabel(tag)} already has ${clip(earlier.name)}. Remove one of the two.`,
        attribute,
      )
    else if (isSlot) slots.set(name, readAttribute(attribute, tag, values, report))
    else given.set(name, readAttribute(attribute, tag, values, report))
  }
  return { given, slots }
}

/** The props for a slot that is given as an attribute. It holds text, and has no attributes of its own. */
async function fillSlot(
  name: string,
  { attribute, value, lacksValue }: AttributeValue,
  tag: Tag,
  signature: TagSignature,
  values: Values,
  report: Report,
): Promise<object> {
  const text = typeof value === 'boolean' ? undefined : values.asText(value)
  if (text === undefined && !lacksValue)
    report.error('invalid-prop', `${tagLabel(tag)} takes text for the slot ${name}, not ${quote(value)}.`, attribute)
  const slot = signature.slots?.get(name)
  const slotTag = { ...tag, slot: name, start: attribute.start, end: attribute.end }
  const props = slot ? await checkProps(slotTag, slot, new Map(), report) : {}
  const hasProps = slot?.schema && (slot.required || Object.keys(props).length)
  return hasProps ? { [name]: text, [`${name}Props`]: props } : { [name]: text }
}

/** Under a loose schema, an attribute must not slip past a slot's schema. */
function isSlotProps(name: string, { slots }: TagSignature): boolean {
  return name.endsWith('Props') && !!slots?.has(name.slice(0, -'Props'.length))
}

function withAdvice(message: string, name: string, signature: TagSignature): Wording {
  if (isReserved(name)) return { message: `${message} That name is reserved, and content can never set it.` }
  if (isSlotProps(name, signature)) {
    const slot = `<x-slot:${name.replace(/Props$/, '')}>…</x-slot>`
    return { message: `${message} That belongs to a slot: write ${slot} in the body.` }
  }
  const names = [...signature.declared]
  const taken = names.length ? ` It takes ${list(names, 'and')}.` : ' It takes no attributes.'
  return suggesting(message, name, [...names, ...(signature.slots?.keys() ?? [])], String, taken)
}
