// Loads the built package from the current folder, and prints what it renders in one canonical form.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** The folder of public test files beside the checkout. A clone does not have it. */
export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url))

const manifest = path.resolve('package.json')
const fromProject = (name) => import(pathToFileURL(createRequire(manifest).resolve(name)))
const target = (entry) => (typeof entry === 'string' ? entry : target(entry['.'] ?? entry.import ?? entry.default))

export const library = await import(
  pathToFileURL(path.resolve(target(JSON.parse(fs.readFileSync(manifest, 'utf8')).exports)))
)
export const React = (await fromProject('react')).default
export const { z } = await fromProject('zod')
const { prerenderToNodeStream } = (await fromProject('react-dom/static')).default
const { parseFragment } = await fromProject('parse5')

export async function toHtml(node) {
  let failure
  const onError = (error) => {
    failure ??= error
  }
  const { prelude } = await prerenderToNodeStream(React.createElement('main', null, node), {
    onError,
    progressiveChunkSize: Infinity,
  })
  const html = Buffer.concat(await prelude.toArray()).toString()
  if (failure) throw failure
  return html
    .replace(/<link rel="preload"[^>]*>/g, '')
    .replace('<main>', '')
    .replace(/<\/main>$/, '')
}

/** A component that shows what it was given. It is a real div or span, so wrong nesting shows too. */
export function probe(name, { props = z.object({}), ...definition } = {}, extra = () => ({})) {
  const slots = Object.keys(definition.slots ?? {})
  const tag = definition.display === 'inline' ? 'span' : 'div'
  const component = ({ children, ...given }) => {
    const filled = slots.filter((slot) => given[slot] !== undefined)
    const values = Object.fromEntries(Object.entries(given).filter(([key]) => !slots.includes(key)))
    const raw = definition.children === 'raw'
    return React.createElement(
      tag,
      {
        'data-probe': name,
        'data-props': JSON.stringify({ ...values, ...extra(children), ...(raw && { raw: children }) }),
      },
      ...filled.map((slot) =>
        React.createElement(tag, { 'data-probe': `slot:${slot}`, 'data-props': '{}' }, given[slot]),
      ),
      raw ? null : children,
    )
  }
  return library.defineComponent({ ...definition, props, component })
}

const BLOCKS = new Set(
  'p div h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote pre hr br table thead tbody tr td th section details summary figure figcaption script style #document-fragment'.split(
    ' ',
  ),
)
const isBlock = (node) => BLOCKS.has(node.nodeName)
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const byName = ([a], [b]) => (a < b ? -1 : 1)

/** HTML as a browser parses it: attributes sorted, comments gone, insignificant white space gone. */
export function canonical(html, { headingIds = false } = {}) {
  function attributes(node) {
    const all = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]))
    if (all['data-probe']) return [all['data-probe'], JSON.parse(all['data-props'])]
    if (/^h\d$/.test(node.nodeName) && !headingIds) delete all.id
    if (/task-list/.test(all.class ?? '')) delete all.class
    if (node.nodeName === 'input') delete all.readonly
    if (all.style) all.style = all.style.replace(/\s*([:;])\s*/g, '$1').replace(/;$/, '')
    for (const url of ['href', 'src']) if (all[url] === '') delete all[url]
    const align = /^t[dh]$/.test(node.nodeName) && all.style?.match(/^text-align:(\w+)$/)
    if (align) {
      all.align = align[1]
      delete all.style
    }
    return [node.nodeName, all]
  }
  function children(parent, inPre) {
    const nodes = []
    for (const node of parent.childNodes ?? []) {
      if (node.nodeName === '#comment') continue
      if (node.nodeName === '#text' && nodes.at(-1)?.nodeName === '#text') nodes.at(-1).value += node.value
      else nodes.push({ ...node })
    }
    return nodes
      .map((node, index) => {
        if (node.nodeName !== '#text') return element(node, inPre)
        if (inPre) return escaped(node.value)
        let text = node.value.replace(/[ \t\n]+/g, ' ')
        if (isBlock(nodes[index - 1] ?? parent)) text = text.replace(/^ /, '')
        if (isBlock(nodes[index + 1] ?? parent)) text = text.replace(/ $/, '')
        return escaped(text)
      })
      .join('')
  }
  function element(node, inPre) {
    const [name, values] = attributes(node)
    const printed = Object.entries(values)
      .sort(byName)
      .map(
        ([key, value]) => ` ${key}=${typeof value === 'string' ? JSON.stringify(value) : `{${JSON.stringify(value)}}`}`,
      )
      .join('')
    const inside = children(node, inPre || node.nodeName === 'pre')
    return inside ? `<${name}${printed}>${inside}</${name}>` : `<${name}${printed}/>`
  }
  return children(parseFragment(html), false)
}

export function report(failures, total) {
  for (const failure of failures) console.log(`FAIL ${failure}\n`)
  console.log(`${total - failures.length} passed, ${failures.length} failed`)
  process.exitCode = failures.length || !total ? 1 : 0
}
