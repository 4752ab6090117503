import { createElement, type ElementType, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { ADDRESS_INDEX } from '../../shared/addresses/resolve.ts'
import type { Settings } from '../../shared/config/settings.ts'
import type { Diagnostic, Problem } from '../../shared/diagnostics/diagnostic.ts'
import { MarkdownError } from '../../shared/diagnostics/markdown-error.ts'
import { exceptionProblem } from '../../shared/diagnostics/report.ts'
import type { Use } from '../../shared/tree/nodes.ts'
import { tagLabel } from '../../shared/tree/span.ts'
import type { Binding } from '../4-convert/props/bind.ts'
import { CodePlaceholder, type PlaceholderProps, UsePlaceholder } from '../4-convert/to-react.ts'
import { kindOf } from './component-kinds.ts'
import { bodyAlone, errorBox } from './error-box.ts'
import { type ComponentElement, RenderedTags } from './rendered-tags.ts'

/** Sees to it that a component which throws is reported at its tag. */
export type Guard = (content: ReactNode, tags: RenderedTags) => ReactNode

/** What is put into a skeleton. */
export interface Parts {
  uses: readonly Use[]
  bindings: readonly Binding[]
  code: readonly ReactNode[]
  /** The props that replace those of each element with addresses. */
  addressProps: readonly object[]
  /** Whether it is for finished HTML, in which nothing hydrates. */
  isStatic: boolean
  locate: (problems: readonly Problem[]) => Diagnostic[]
  guard: Guard | undefined
  onError: Settings['onError']
}

type Props = Record<string, unknown> & { children?: ReactNode }

/**
 * Copies the skeleton, with code and components in the place of their placeholders. Every element and array is new,
 * so nothing that a component does to its children reaches the cache.
 */
export function assemble(
  skeleton: ReactNode,
  { uses, bindings, code, addressProps, isStatic, locate, guard, onError }: Parts,
  settings: Settings,
): ReactNode {
  const { registry, elements } = settings
  const tags = new RenderedTags()
  let lastUse = 0
  const content = copy(skeleton)
  return guard ? guard(content, tags) : content

  function copy(node: ReactNode): ReactNode {
    if (typeof node !== 'object' || node === null) return node
    if (Array.isArray(node)) return node.map(copy)
    if (isPlaceholder(node, UsePlaceholder)) return fromUse(node.props, node.key)
    if (!isPlaceholder(node, CodePlaceholder)) return isValidElement<Props>(node) ? copyElement(node, node.key) : node
    const piece = code[node.props.index]
    return isValidElement<Props>(piece)
      ? copyElement(piece, node.key)
      : createElement(Fragment, { key: node.key }, copy(piece))
  }

  function copyElement({ type: original, props: shared }: ReactElement<Props>, key: string | null): ReactElement {
    // next/link and next/image throw without an address, and the sanitiser may have dropped it.
    const lacksAddress = original === 'a' ? !shared.href : original === 'img' && !shared.src
    const replacement = elements.size && !lacksAddress && elements.get(original as string)
    const type = replacement && canRender(replacement) ? replacement : (original as ElementType)
    const props = addressProps.length && ADDRESS_INDEX in shared ? withResolved(shared) : { ...shared }
    if (typeof shared.children === 'object') props.children = copy(shared.children)
    if (shared.style) props.style = { ...shared.style }
    if (shared.dangerouslySetInnerHTML) props.dangerouslySetInnerHTML = { ...shared.dangerouslySetInnerHTML }
    const { children } = props
    // A highlighter's children may have been written out one by one, with no keys.
    const lacksKeys = Array.isArray(children) && children.some((child) => child?.key === null)
    return lacksKeys ? createElement(type, { ...props, key }, ...children) : jsx(type, props, key ?? undefined)
  }

  function withResolved({ [ADDRESS_INDEX]: index, ...props }: Props): Props {
    return { ...props, ...addressProps[Number(index)] }
  }

  function canRender(type: ElementType): boolean {
    return !isStatic || kindOf(type) !== 'client'
  }

  function fromUse({ index, children }: PlaceholderProps, key: string | null): ReactNode {
    const { tag, display, source } = uses[index] as Use
    const binding = bindings[index] as Binding
    lastUse = Math.max(lastUse, index)
    const nodes = asList(children)
    const slotPlaceholders = nodes.filter((node) => isSlotOf(index, node))
    const slots = slotPlaceholders.map(({ props }) => ({ index: props.index, content: copy(props.children) }))
    const rest = nodes.slice(slots.length).map(copy)
    const body = tag.raw ?? (rest.length > 1 ? rest : rest[0])
    const parts = [...slots.map(({ content }) => content), body]

    const registered = registry.get(tag.name)
    const problems = slots.reduce((all, slot) => all.concat(bindings[slot.index]?.problems ?? []), binding.problems)
    if (!registered || problems.length) {
      if (onError === 'quiet') return bodyAlone(display, parts, key)
      return errorBox(display, locate(problems), [source && createElement('code', null, source), ...parts], key)
    }

    const props: Props = { ...binding.props }
    if (registered.body === 'raw') props.children = body ?? ''
    else if (registered.body === 'markdown' && body !== undefined) props.children = body
    for (const { index: slotIndex, content } of slots) {
      const name = uses[slotIndex]?.tag.slot as string
      props[name] = content ?? null
      const slot = registered.slots.get(name)
      const own = bindings[slotIndex]?.props ?? {}
      // Under logic, an optional slot may come and go with the data, so its props are there only when they say something.
      if (slot?.schema && (!settings.logic || slot.required || Object.keys(own).length)) props[`${name}Props`] = own
    }
    const component = (isStatic && registered.fallback) || registered.component
    if (!canRender(component)) return createElement(Fragment, { key }, ...parts)
    const element = jsx(component, props, key ?? undefined) as ComponentElement
    const onThrow = (cause: unknown, failed: ComponentElement): ReactNode => {
      const diagnostics = locate([exceptionProblem(tagLabel(tag), cause, tag)])
      if (onError === 'throw') throw new MarkdownError(diagnostics, { cause })
      if (onError === 'quiet') return bodyAlone(display, contentOf(failed, parts))
      return errorBox(display, diagnostics, contentOf(failed, parts))
    }
    tags.add({ element, first: index, last: lastUse, onThrow })
    return element
  }

  function isSlotOf(owner: number, node: ReactNode): node is ReactElement<PlaceholderProps> {
    const use = isPlaceholder(node, UsePlaceholder) ? uses[node.props.index] : undefined
    return use?.owner === owner && !use.problems.length
  }
}

function isPlaceholder(node: ReactNode, type: typeof UsePlaceholder): node is ReactElement<PlaceholderProps> {
  return isValidElement(node) && node.type === type
}

function asList(children: ReactNode): ReactNode[] {
  if (children === undefined) return []
  return Array.isArray(children) ? children : [children]
}

/** What an element was handed to show: any of its tag's slots and body, then its own children. */
function contentOf({ props: { children, ...props } }: ComponentElement, parts: ReactNode[]): ReactNode[] {
  const handed = parts.filter((part) => part !== children && Object.values(props).includes(part))
  const isShown = (node: unknown): boolean =>
    Array.isArray(node) ? node.every(isShown) : Object(node) !== node || isValidElement(node)
  return isShown(children) ? [...handed, children as ReactNode] : handed
}
