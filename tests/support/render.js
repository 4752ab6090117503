import { setImmediate } from 'node:timers/promises'
import { createMarkdown, defineComponent } from 'markdown-with-components'
import { createElement } from 'react'
import { prerenderToNodeStream } from 'react-dom/static'
import { z } from 'zod'

/** `keepsMarks` leaves the comments between texts, which hydration needs. */
export async function toHtml(node, { keepsMarks = false } = {}) {
  let failure
  const onError = (error) => {
    failure ??= error
  }
  const { prelude } = await prerenderToNodeStream(createElement('main', null, node), {
    onError,
    progressiveChunkSize: Infinity,
  })
  const html = Buffer.concat(await prelude.toArray()).toString()
  // React queues a callback that holds the whole render. A long loop of renders would never let it run.
  await setImmediate()
  if (failure) throw failure
  const bare = html.replace(/<link rel="preload"[^>]*>|<main>|<\/main>$/g, '')
  return keepsMarks ? bare : bare.replaceAll('<!-- -->', '')
}

/** A component that renders as a real div or span, with its name, slots and props on show. */
function showing(name, definition = {}) {
  const element = definition.display === 'inline' ? 'span' : 'div'
  const slots = Object.keys(definition.slots ?? {})
  const component = ({ children, ...props }) => {
    const values = Object.fromEntries(Object.entries(props).filter(([key]) => !slots.includes(key)))
    if (definition.children === 'raw') values.raw = children
    const show = (label, ...body) => createElement(element, { 'data-show': encodeURIComponent(label) }, ...body)
    return show(
      Object.keys(values).length ? `${name} ${JSON.stringify(values)}` : name,
      ...slots.filter((slot) => slot in props).map((slot) => show(`slot:${slot}`, props[slot])),
      definition.children === 'raw' ? null : children,
    )
  }
  return defineComponent({ ...definition, component })
}

const text = z.string().optional()

export const components = {
  note: showing('Note', { props: z.object({ tone: z.enum(['calm', 'warn']).optional(), title: text }) }),
  card: showing('Card', { slots: { header: { props: z.object({ level: z.number().optional() }) }, footNote: {} } }),
  dialog: showing('Dialog', { slots: { title: { required: true } } }),
  link: showing('Link', { display: 'inline', props: z.object({ href: z.url() }) }),
  kbd: showing('Kbd', { display: 'inline', slots: { hint: {} } }),
  icon: showing('Icon', { display: 'inline', children: 'none', props: z.object({ name: text }) }),
  chart: showing('Chart', {
    children: 'none',
    props: z.object({ max: z.number().optional(), grid: z.boolean().optional() }),
  }),
  box: showing('Box', { props: z.looseObject({}), slots: { aside: {} } }),
  diagram: showing('Diagram', { children: 'raw' }),
  math: showing('Math', { display: 'inline', children: 'raw' }),
}

/** Writes the components of `showing` as `<Note {"tone":"calm"}>…</Note>`. */
export function readable(html) {
  const open = []
  return html.replace(/<(?:div|span)(?: data-show="([^"]*)")?[^>]*>|<\/(?:div|span)>/g, (tag, label) => {
    if (tag[1] === '/') return open.pop() ?? tag
    const shown = label && decodeURIComponent(label.replaceAll('&#x27;', "'"))
    open.push(shown ? `</${shown.split(' ')[0]}>` : undefined)
    return shown ? `<${shown}>` : tag
  })
}

/** With ENGINE=native, every test that renders through this file runs on that engine. */
const engine = process.env.ENGINE === 'native' ? (await import('markdown-with-components/native')).native : undefined

export async function render(source, { data, file, ...config } = {}) {
  const result = await createMarkdown({ components, engine, ...config }).render(source, { data, file })
  return { ...result, html: readable(await toHtml(result.content)) }
}

export const html = async (source, config) => (await render(source, config)).html

export function check(source, { data, file, ...config } = {}) {
  return createMarkdown({ components, engine, ...config }).check(source, { data, file })
}

/** `['unknown-prop 1:9']` */
export async function places(source, config) {
  return (await check(source, config)).map(({ code, line, column }) => `${code} ${line}:${column}`)
}
