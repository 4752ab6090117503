import { createMarkdown } from 'markdown-with-components'
import { CodeBlock } from 'markdown-with-components/code-block'
import {
  callout,
  details,
  tab,
  tabs,
} from 'markdown-with-components/components'
import remarkBreaks from 'remark-breaks'
import { choices } from './choices.tsx'
import { Link, Table } from './elements.tsx'
import { drawMath } from './math/draw.ts'
import { readMath } from './math/read.ts'

/** The tags that the model may use. Add your own here. */
const components = { callout, choices, details, tab, tabs }

export default createMarkdown({
  components,
  // A broken tag shows its body alone, and `List<String>` shows as typed.
  onError: 'quiet',
  unknownTags: 'text',
  frontmatter: false,
  // `25~30, 31~35` is no strikethrough.
  gfm: { singleTilde: false },
  // An image's address can carry the conversation to another host.
  allowAddress: (_address, kind) => kind === 'link',
  elements: { a: Link, pre: CodeBlock, table: Table },
  remarkPlugins: [remarkBreaks, readMath],
  rehypePlugins: [drawMath],
  // Shiki is loaded for the first block of code.
  highlight: async (...block) =>
    (await import('./highlight.ts')).highlight(...block),
})
