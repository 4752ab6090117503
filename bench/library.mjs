// The built package, as users get it. Types come from the source, so that checking them needs no build.
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { z } from 'zod'

/** @type {typeof import('../lib/index.ts')} */
export const { createMarkdown, MarkdownError } = await import(new URL('../dist/lib/index.js', import.meta.url).href)

/** @typedef {{ children?: import('react').ReactNode, tone?: string, title?: string, max?: number | string }} Props */

/** The same four React components for every contender. @type {Record<'Note' | 'Card' | 'Chart' | 'Kbd', import('react').FC<Props>>} */
export const views = {
  Note: ({ tone, children }) => createElement('aside', { 'data-view': tone }, children),
  Card: ({ title, children }) => createElement('section', { 'data-view': title }, children),
  Chart: ({ max }) => createElement('figure', { 'data-view': max }),
  Kbd: ({ children }) => createElement('kbd', { 'data-view': '' }, children),
}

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
