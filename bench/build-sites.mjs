// The apps of `npm run bench:build`. Each has the same pages, with GFM, heading ids, Shiki and one component.
import { readFileSync } from 'node:fs'

/**
 * @typedef {object} Site
 * @property {string} name
 * @property {string} extension Of its pages.
 * @property {string} callout The name of its component's tag.
 * @property {Record<string, string>} files
 */

const SHARED = {
  'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>',
  'callout.jsx': 'export const Callout = ({ children }) => <aside>{children}</aside>',
}

const THEMES = "{ light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' }"

/** Our site, with one more line of imports and one more key in its config. @type {(name: string, imports?: string, key?: string) => Site} */
const ours = (name, imports = '', key = '') => ({
  name,
  extension: 'md',
  callout: 'x-callout',
  files: {
    ...SHARED,
    'store.ts': readFileSync('components/store.ts', 'utf8'),
    'next.config.mjs': `import { withMarkdown } from 'markdown-with-components/next'
      export default withMarkdown({ output: 'export', typescript: { ignoreBuildErrors: true } })`,
    'app/[slug]/page.jsx': `import { createMarkdown } from 'markdown-with-components'
      import { createCollection } from 'markdown-with-components/content'
      import { createHighlighter } from 'markdown-with-components/shiki'
      import { Callout } from '../../callout'
      import { store } from '../../store'
      ${imports}
      const highlight = createHighlighter({ themes: ${THEMES}, store })
      const markdown = createMarkdown({ components: { callout: { component: Callout } }, highlight, ${key} })
      const pages = createCollection({ markdown, folder: 'content', route: ({ slug }) => '/' + slug })
      export const generateStaticParams = async () => (await pages.list()).map(({ slug }) => ({ slug }))
      export default async function Page({ params }) {
        const page = await pages.get((await params).slug)
        return (await page.render()).content
      }`,
  },
})

/** @type {Site[]} */
export const SITES = [
  ours('Ours'),
  ours('Ours, native', "import { native } from 'markdown-with-components/native'", 'engine: native'),
  {
    name: '@next/mdx',
    extension: 'mdx',
    callout: 'Callout',
    files: {
      ...SHARED,
      'next.config.mjs': `import createMDX from '@next/mdx'
        const options = {
          remarkPlugins: ['remark-gfm'],
          rehypePlugins: ['rehype-slug', ['@shikijs/rehype', { themes: ${THEMES}, langs: ['ts'] }]],
        }
        export default createMDX({ options })({ output: 'export', typescript: { ignoreBuildErrors: true } })`,
      'mdx-components.jsx': `import { Callout } from './callout'
        export const useMDXComponents = () => ({ Callout })`,
      'app/[slug]/page.jsx': `import { readdirSync } from 'node:fs'
        export const generateStaticParams = () => readdirSync('content').map((file) => ({ slug: file.split('.')[0] }))
        export default async function Page({ params }) {
          const { default: Content } = await import(\`../../content/\${(await params).slug}.mdx\`)
          return <Content />
        }`,
    },
  },
]

/** A page of eight sections, each with prose, a list, a table, code and a component. @type {(n: number, callout: string) => string} */
export function page(n, callout) {
  /** @type {(part: number) => string} */
  const section = (part) => `## Part ${part}

The ferry leaves the *north* pier at dawn, and crossing ${n} takes an hour in fair weather. Tickets are sold on board,
and the [timetable](https://example.com/${part}) lists each sailing. In a \`gale\` the harbour stays shut.

- Bicycles go **free**.
- Dogs stay on deck.

| Pier | Time |
|---|--:|
| North | ${part}:00 |

\`\`\`ts
const tide: number = await forecast(${n}, ${part})
if (tide > 2) console.log(\`High water at \${tide}\`)
\`\`\`

<${callout}>
  Bring a **warm** coat.
</${callout}>
`
  return `# Page ${n}\n\n${[1, 2, 3, 4, 5, 6, 7, 8].map(section).join('\n')}`
}
