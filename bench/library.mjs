// The built package, as users get it. Types come from the source, so that checking them needs no build.
import { renderToString } from 'react-dom/server'
import { z } from 'zod'
import { views } from './views.mjs'

/** @type {(entry: string) => Promise<any>} */
export const built = (entry) => import(new URL(`../dist/lib/${entry}`, import.meta.url).href)
/** @type {() => Promise<typeof import('../lib/subpaths/native/index.ts').native>} */
export const nativeEngine = async () => (await built('subpaths/native/index.js')).native

/** @type {typeof import('../lib/index.ts')} */
export const { createMarkdown, MarkdownError } = await built('index.js')

/** @type {Record<string, import('../lib/index.ts').ComponentDefinition>} */
export const components = {
  note: { component: views.Note, props: z.object({ tone: z.enum(['calm', 'warn']).optional() }) },
  card: { component: views.Card, props: z.object({ title: z.string() }) },
  chart: { component: views.Chart, props: z.object({ max: z.number() }), children: 'none' },
  kbd: { component: views.Kbd, display: 'inline' },
  diagram: { component: views.Note, children: 'raw' },
}

/** @type {(config: import('../lib/index.ts').MarkdownConfig) => (source: string) => Promise<string>} */
export function ours(config) {
  const { render } = createMarkdown({ components, ...config })
  return async (source) => renderToString((await render(source)).content)
}
