import { transformSync } from 'esbuild'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { mathFromMarkdown } from 'mdast-util-math'
import { mdxFromMarkdown } from 'mdast-util-mdx'
import { gfm } from 'micromark-extension-gfm'
import { math } from 'micromark-extension-math'
import { mdxjs } from 'micromark-extension-mdxjs'
import { isValidElement } from 'react'

// Both give a page as one string: its text without white space, and each component with its props, in order.

const bare = (text) => text.replace(/\s/g, '')
const opener = (name, props) =>
  `⟦${name.toLowerCase().replace(/[-_]/g, '')} ${JSON.stringify(Object.entries(props).sort())}⟧`

/** By MDX's own tree. The test's own files are trusted, so their expressions are simply run. */
export function outlineOfMdx(source, props = {}) {
  const hasMath = source.includes('$$')
  const tree = fromMarkdown(source.replace(/^---\n.*?\n---/s, ''), {
    extensions: [mdxjs(), gfm(), hasMath ? math() : {}],
    mdastExtensions: [mdxFromMarkdown(), gfmFromMarkdown(), mathFromMarkdown()],
  })
  const jsx = (name, given, ...children) => `${opener(name, given ?? {})}${bare(children.join(''))}⟦⟧`
  const compiled = (code) =>
    transformSync(`(${code})`, { loader: 'jsx', jsxFactory: 'jsx' }).code.replace(/jsx\(([A-Z][\w.]*)/g, "jsx('$1'")
  const run = (code) => new Function('props', 'jsx', `return ${compiled(code).replace(/^\/\*.*?\*\//, '')}`)(props, jsx)
  const footnotes = []
  const visit = (node) => {
    if (/Expression$/.test(node.type)) return node.data.estree.body.length ? bare(String(run(node.value))) : ''
    if (node.type === 'mdxjsEsm' || node.name === 'title' || /^(inlineM|m)ath$/.test(node.type)) return ''
    if (node.type === 'heading')
      return node.children
        .map(visit)
        .join('')
        .replace(/\[#[\w-]+\]$/, '')
    const inside = node.children?.map(visit).join('') ?? bare(node.value ?? '')
    if (node.type === 'footnoteDefinition') return footnotes.push(inside) && ''
    if (!/^[A-Z]/.test(node.name ?? '')) return inside
    const given = node.attributes.map(({ name, value }) => [name, value?.type ? run(value.value) : (value ?? true)])
    return `${opener(node.name, Object.fromEntries(given))}${inside}⟦⟧`
  }
  return visit(tree) + footnotes.join('')
}

/** By our content, in which each component is named in `names`. */
export function outlineOf(node, names) {
  if (Array.isArray(node)) return node.map((child) => outlineOf(child, names)).join('')
  if (!isValidElement(node)) return bare(node ?? '')
  if (node.props.tags) return outlineOf(node.props.element, names)
  const { children, ...props } = node.props
  const isAdded = props.id === 'footnote-label' || 'data-footnote-ref' in props || 'data-footnote-backref' in props
  if (isAdded || node.type === 'title' || /language-math/.test(props.className)) return ''
  for (const [name, value] of Object.entries(props)) if (isValidElement(value)) props[name] = outlineOf(value, names)
  const inside = outlineOf(children, names)
  return names.has(node.type) ? `${opener(names.get(node.type), props)}${inside}⟦⟧` : inside
}
