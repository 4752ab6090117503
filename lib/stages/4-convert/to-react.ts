import { Element, Text } from 'domhandler'
import type { ElementContent, Root } from 'hast'
import type { DOMNode, HTMLReactParserOptions } from 'html-react-parser'
// Its index also loads a parser of strings, which in a browser's build needs a document. A worker has none.
import domToReact from 'html-react-parser/lib/dom-to-react'
import { createElement, isValidElement, type ReactNode } from 'react'
import { indexOfCode, indexOfUse } from '../../shared/tree/hast.ts'
import { toAttributes } from './html/attributes.ts'

export interface PlaceholderProps {
  index: number
  children?: ReactNode
}

/** Stands for a component or a slot until its props are bound. It is never rendered. */
export function UsePlaceholder(_props: PlaceholderProps): null {
  return null
}

/** Stands for code until it is put back. It is never rendered. */
export function CodePlaceholder(_props: PlaceholderProps): null {
  return null
}

// No HTML element has a space in its name.
const USE = 'a use'
const CODE = 'a piece of code'

const options: HTMLReactParserOptions = {
  // It clones what `replace` gives only to put a key on it, and a mark has its key already.
  library: { createElement, isValidElement, cloneElement: (element) => element },
  replace(node, key) {
    const { name, attribs, children } = node as Element
    if (name === CODE) return createElement(CodePlaceholder, { key, index: Number(attribs.index) })
    if (name !== USE) return undefined
    const body = children.length ? domToReact(children as DOMNode[], options) : undefined
    return createElement(UsePlaceholder, { key, index: Number(attribs.index) }, body)
  },
}

/** The tree as React elements. html-react-parser gets nodes, never a string, so nothing is parsed a second time. */
export function toReact(tree: Root): ReactNode {
  return domToReact(toDom(tree.children as ElementContent[], false), options)
}

function toDom(nodes: ElementContent[], inSvg: boolean): DOMNode[] {
  return nodes.map((node) => {
    if (node.type !== 'element') return new Text('value' in node ? node.value : '')
    const use = indexOfUse(node)
    const code = indexOfCode(node)
    if (code !== undefined) return new Element(CODE, { index: String(code) })
    if (use !== undefined) return new Element(USE, { index: String(use) }, toDom(node.children, false))
    const isSvg = inSvg || node.tagName === 'svg'
    const children = toDom(node.children, isSvg && node.tagName !== 'foreignObject')
    return new Element(node.tagName, toAttributes(node.properties, isSvg), children)
  })
}
