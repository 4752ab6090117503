import path from 'node:path'
import { keyOf, objectSchema } from './schemas.ts'
import type { ComponentUsage, Import, Need, Usage } from './usage.ts'

/** The names that the starter itself uses. */
const TAKEN_NAMES = [
  'createMarkdown',
  'defineComponent',
  'createHighlighter',
  'createElement',
  'readFileSync',
  'z',
  'markdown',
  'partials',
  'placeholder',
  'callout',
  'readyMade',
  'createCollection',
  'docs',
  'folder',
  'slugs',
  'path',
  'directives',
  'MarkdownWithComponents',
  'rehypeKatex',
  'remarkMath',
  'remarkDirective',
  'Map',
  'Object',
  'String',
]

/** The text in single quotes. It is given a space first, since `keyOf` would leave a plain name bare. */
const quoted = (text: string): string => keyOf(` ${text}`).replace("' ", "'")

/** A whole site's collection. */
export interface StarterCollection {
  folder: string
  codeFolders: string[]
  /** The slugs that are not as `slugAsNamed` gives them, each after its file's path without the extension. */
  slugs: [string, string][]
  routeBase: string
  endsInSlash: boolean
  basePath: string | undefined
}

const FOLDER_PAGE = /(?:^|\/)(?:index|README)$/

/** The starter's slug for a file: its path, with an `index` or a `README` standing for its folder. */
export const slugAsNamed = (name: string): string => name.replace(FOLDER_PAGE, '')

const fromWorkingFolder = (file: string): string => quoted(path.relative('.', file).replaceAll(path.sep, '/') || '.')

/** The source of a config that renders the migrated files. It is JavaScript, with types where `file` is TypeScript. */
export function starterConfig(usage: Usage, file: string, collection?: StarterCollection): string {
  const { components, partials, data } = usage
  const needs = new Set<Need>(collection ? [...usage.needs, 'html', 'alerts', 'highlight'] : usage.needs)
  const typed = (type: string): string => (/\.[cm]?tsx?$/.test(file) ? `: ${type}` : '')
  const specifier = (from: string): string => {
    if (!path.isAbsolute(from)) return quoted(from)
    const relative = path.relative(path.dirname(path.resolve(file)), from).replaceAll(path.sep, '/')
    return quoted(relative.startsWith('../') ? relative : `./${relative}`)
  }
  const locals = new Map<string, string>()
  const imports: string[] = []
  function localFor({ from, imported }: Import, wanted: string): string {
    let local = locals.get(`${from} ${imported}`)
    if (local) return local
    for (local = wanted; TAKEN_NAMES.includes(local) || [...locals.values()].includes(local); ) local += '_'
    locals.set(`${from} ${imported}`, local)
    imports.push(`import ${importClause(imported, local)} from ${specifier(from)}`)
    return local
  }

  const inline = usage.inlineComponents()
  function definition([name, component]: [string, ComponentUsage]): string {
    const [first = '', ...members] = component.written.split('.')
    const display = inline.has(component) ? 'inline' : 'block'
    const lines = [
      `component: ${component.source ? [localFor(component.source, first), ...members].join('.') : `placeholder('${display === 'inline' ? 'span' : 'div'}')`},`,
      `props: ${objectSchema(component.uses)},`,
      `display: '${display}',`,
      ...(component.slots.size ? [`slots: { ${[...component.slots].map((slot) => `${slot}: {}`).join(', ')} },`] : []),
    ]
    return `    ${keyOf(name)}: defineComponent({\n${lines.map((line) => `      ${line}\n`).join('')}    }),`
  }
  const definitions = [...components].sort(([a], [b]) => a.localeCompare(b, 'en')).map(definition)

  const aside = ['callout', 'alert', 'aside-note'].find((name) => !components.has(name)) as string
  const isAsideReadyMade = collection && aside === 'callout'
  const hasAside = !isAsideReadyMade && (needs.has('alerts') || needs.has('directives'))
  const lacksSome = [...components.values()].some(({ source }) => !source)
  const remark = [needs.has('math') && 'remarkMath', needs.has('directives') && 'remarkDirective, directives'].filter(
    Boolean,
  )
  const lines = [
    '// A starter config. Each schema takes what the files pass today, and no more.',
    partials.size > 0 && "import { readFileSync } from 'node:fs'",
    "import { createMarkdown, defineComponent } from 'markdown-with-components'",
    collection && "import path from 'node:path'\nimport * as readyMade from 'markdown-with-components/components'",
    collection && "import { createCollection } from 'markdown-with-components/content'",
    hasAside && "import { callout } from 'markdown-with-components/components'",
    needs.has('highlight') && "import { createHighlighter } from 'markdown-with-components/shiki'",
    lacksSome && "import { createElement } from 'react'",
    needs.has('math') && "import rehypeKatex from 'rehype-katex'\nimport remarkMath from 'remark-math'",
    needs.has('directives') && "import remarkDirective from 'remark-directive'",
    "import { z } from 'zod'",
    ...imports,
    lacksSome &&
      `\n// The code of these components was not found, so your provider or theme has it. Until you put them in, this shows their content.
const placeholder = (element${typed('string')}) => ({ children, ...props }${typed('any')}) =>
  createElement(element, null, ...Object.values${typed('') && '<any>'}(props).filter((value) => [value].flat().some((part) => part?.$$typeof)), children)`,
    partials.size > 0 &&
      `\n// Their files, from the working folder.\nconst partials = new Map([\n${[...partials].map(([name, source]) => `  [${quoted(name)}, ${fromWorkingFolder(source)}],\n`).join('')}])`,
    needs.has('directives') && `\n${directivesPlugin(aside, typed('any'))}`,
    '\nconst markdown = createMarkdown({',
    '  components: {',
    collection && '    ...readyMade,',
    ...definitions,
    hasAside && `    ${aside === 'callout' ? aside : `${keyOf(aside)}: callout`},`,
    '  },',
    needs.has('html') && "  // As before, the files are trusted like code.\n  html: 'allow',",
    collection && '  headingIds: true,\n  logic: true,',
    data.size > 0 &&
      `  // What the files read from props. Pass it as data.\n  data: z.object({ ${[...data].map((name) => `${keyOf(name)}: z.any().default(null)`).join(', ')} }),`,
    partials.size > 0 &&
      `  logic: { partials: (name) => (partials.has(name) ? readFileSync(/* turbopackIgnore: true */ partials.get(name)${typed('') && ' as string'}) : undefined) },`,
    needs.has('alerts') && `  alerts: '${aside}',`,
    needs.has('highlight') && '  highlight: createHighlighter(),',
    remark.length > 0 && `  remarkPlugins: [${remark.join(', ')}],`,
    needs.has('math') && '  rehypePlugins: [rehypeKatex],',
    '})',
    collection && collectionSource(collection),
    '\nexport const { MarkdownWithComponents } = markdown\nexport default markdown\n',
  ]
  return lines.filter(Boolean).join('\n')
}

function collectionSource(collection: StarterCollection): string {
  const { folder, codeFolders, slugs, routeBase, endsInSlash, basePath } = collection
  const code = codeFolders.length ? `\n  codeFolders: [${codeFolders.map(fromWorkingFolder).join(', ')}],` : ''
  const base = basePath ? `\n  // Give Next the same basePath.\n  basePath: ${quoted(basePath)},` : ''
  const entries = slugs.map(([name, slug]) => `  ${quoted(name)}: ${quoted(slug)},\n`).join('')
  return `
const folder = ${fromWorkingFolder(folder)}

// Each page keeps the address that it had. These are the ones that differ from their files' paths.
const slugs = new Map(Object.entries({\n${entries}}))

export const docs = createCollection({
  markdown,
  folder,${code}${base}
  publish: ({ frontmatter }) => frontmatter.draft !== true,
  slug({ file }) {
    const name = path.relative(folder, file).replaceAll(path.sep, '/').replace(/\\.md$/, '')
    return String(slugs.get(name) ?? name.replace(${FOLDER_PAGE}, ''))
  },
  route: ({ slug }) => path.posix.join(${quoted(routeBase || '/')}, slug${endsInSlash ? ", '/'" : ''}),
})`
}

function importClause(imported: string, local: string): string {
  if (imported === 'default') return local
  if (imported === '*') return `* as ${local}`
  return imported === local ? `{ ${local} }` : `{ ${keyOf(imported)} as ${local} }`
}

function directivesPlugin(name: string, any: string): string {
  return `// Makes a callout of :::tip and its kin. Any other directive, such as the ":b" in "a:b", is text again.
const directives = () => function visit(node${any}, file${any}) {
  if (node.type === 'containerDirective') {
    node.data = { hName: 'x-${name}', hProperties: { type: node.name === 'info' ? 'note' : node.name } }
  } else if (node.type.endsWith('Directive')) {
    const value = String(file).slice(node.position.start.offset, node.position.end.offset)
    Object.assign(node, { type: 'text', value, children: undefined })
  }
  for (const child of node.children ?? []) visit(child, file)
}`
}
