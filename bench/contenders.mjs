import React from 'react'
import * as runtime from 'react/jsx-runtime'
import { renderToString } from 'react-dom/server'
import { views } from './views.mjs'

/** @typedef {'blade' | 'jsx' | 'html' | 'markdoc'} Syntax */
/** @typedef {{ syntax: Syntax, load: (set: Pick<import('./sets.mjs').DocumentSet, 'hasTags' | 'config'>) => Promise<(source: string) => string | Promise<string>> }} Contender */

/** The peers are installed in this folder alone, where the type checker does not look. @type {(name: string) => Promise<any>} */
const peer = (name) => import(name)

const library = () => import('./library.mjs')
const { Note, Card, Chart, Kbd } = views

/** Each loads its own packages, since each runs in a process of its own. @type {Record<string, Contender>} */
export const contenders = {
  Ours: {
    syntax: 'blade',
    load: async ({ config }) => (await library()).ours({ cache: false, ...(await config?.()) }),
  },
  'Ours, native': {
    syntax: 'blade',
    async load({ config }) {
      const { ours, nativeEngine } = await library()
      return ours({ cache: false, ...(await config?.()), engine: await nativeEngine() })
    },
  },
  'Ours, the same source again': { syntax: 'blade', load: async () => (await library()).ours({}) },
  'Ours, the same source again, with prerender': {
    syntax: 'blade',
    async load() {
      const [{ createMarkdown, components }, { prerenderToNodeStream }] = [
        await library(),
        await import('react-dom/static'),
      ]
      const { render } = createMarkdown({ components })
      return async (source) => {
        const { prelude } = await prerenderToNodeStream((await render(source)).content, {
          progressiveChunkSize: Infinity,
        })
        return Buffer.concat(await /** @type {import('node:stream').Readable} */ (prelude).toArray()).toString()
      }
    },
  },
  '@mdx-js/mdx': {
    syntax: 'jsx',
    async load({ hasTags }) {
      const [{ evaluate }, gfm, raw] = [await peer('@mdx-js/mdx'), await peer('remark-gfm'), await peer('rehype-raw')]
      // Plain Markdown is not valid MDX. In its Markdown format, MDX drops raw HTML unless it has rehype-raw.
      const format = hasTags ? { format: 'mdx' } : { format: 'md', rehypePlugins: [raw.default] }
      return async (source) => {
        const { default: Content } = await evaluate(source, { ...runtime, ...format, remarkPlugins: [gfm.default] })
        return renderToString(React.createElement(Content, { components: views }))
      }
    },
  },
  'react-markdown with rehype-raw': {
    syntax: 'html',
    async load() {
      const [markdown, gfm, raw] = [await peer('react-markdown'), await peer('remark-gfm'), await peer('rehype-raw')]
      const components = { 'x-note': Note, 'x-card': Card, 'x-chart': Chart, 'x-kbd': Kbd }
      const props = { components, remarkPlugins: [gfm.default], rehypePlugins: [raw.default] }
      return (source) => renderToString(React.createElement(markdown.default, props, source))
    },
  },
  Markdoc: {
    syntax: 'markdoc',
    async load() {
      const Markdoc = (await peer('@markdoc/markdoc')).default
      const tags = {
        note: { render: 'Note', attributes: { tone: { type: String } } },
        card: { render: 'Card', attributes: { title: { type: String } } },
        chart: { render: 'Chart', selfClosing: true, attributes: { max: { type: Number } } },
        kbd: { render: 'Kbd' },
      }
      return (source) =>
        renderToString(
          Markdoc.renderers.react(Markdoc.transform(Markdoc.parse(source), { tags }), React, { components: views }),
        )
    },
  },
  'markdown-to-jsx': {
    syntax: 'jsx',
    async load() {
      const { compiler } = await peer('markdown-to-jsx/react')
      return (source) => renderToString(compiler(source, { overrides: views }))
    },
  },
}
