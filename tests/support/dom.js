import { parseFragment } from 'parse5'
import { Fragment, isValidElement } from 'react'

const ACTIVE = new Set(
  'script style iframe frame object embed form button meta link base title svg math template'.split(' '),
)
const ADDRESSES = new Set('href src srcset cite action formaction poster data background longdesc'.split(' '))
const SAFE = new Set(['https:', 'http:', 'mailto:', 'irc:', 'ircs:', 'xmpp:'])

function isUnsafe(address) {
  return URL.canParse(address, 'https://a.example') && !SAFE.has(new URL(address, 'https://a.example').protocol)
}

/** The elements and attributes in some HTML that could run, load, submit or restyle anything. */
export function activeParts(html) {
  const visit = ({ tagName, attrs = [], childNodes = [] }) => [
    ...(ACTIVE.has(tagName) ? [tagName] : []),
    ...attrs
      .filter(
        ({ name, value }) =>
          /^(on|style$)/.test(name) ||
          (ADDRESSES.has(name) && (name === 'srcset' ? value.split(',') : [value]).some(isUnsafe)),
      )
      .map(({ name }) => `${tagName}[${name}]`),
    ...childNodes.flatMap(visit),
  ]
  return visit(parseFragment(html))
}

function joinText(nodes) {
  return nodes.reduce((joined, node) => {
    if (typeof node === 'string' && typeof joined.at(-1) === 'string') joined.push(joined.pop() + node)
    else if (node !== '') joined.push(node)
    return joined
  }, [])
}

/** The nesting of elements and text that a browser builds from HTML: `['p', 'a', ['b', 'c']]`. */
export function browserTree(html) {
  const visit = (parent) =>
    joinText(
      parent.childNodes.flatMap((node) => (node.tagName ? [[node.tagName, ...visit(node)]] : (node.value ?? []))),
    )
  const [root] = parseFragment(`<div>${html}</div>`, { scriptingEnabled: false }).childNodes
  return visit(root)
}

/** The same for React elements, whose components are called. */
export function reactTree(node) {
  if (Array.isArray(node)) return joinText(node.flatMap(reactTree))
  if (!isValidElement(node)) return typeof node === 'string' && node ? [node] : []
  const { type, props } = node
  if (type === Fragment) return reactTree(props.children)
  if (typeof type === 'function') return reactTree(type(props))
  const content = props.dangerouslySetInnerHTML?.__html ?? (type === 'textarea' ? props.defaultValue : props.children)
  return [[type, ...reactTree(content)]]
}
