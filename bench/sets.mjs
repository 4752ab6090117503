import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'

/** @typedef {import('./contenders.mjs').Syntax} Syntax */
/**
 * @typedef {object} DocumentSet
 * @property {string} name
 * @property {boolean} hasTags
 * @property {(syntax: Syntax) => string[]} sources
 * @property {() => Promise<import('../lib/index.ts').MarkdownConfig>} [config] For a set that only this library can read.
 */

/** The folder named on the command line, or the corpus beside the project. @type {() => string} */
export function folderArgument() {
  const folder = process.argv[2] ?? '../shared/corpus/laravel+docs'
  if (existsSync(folder)) return folder
  console.error(`There is no folder ${folder}. Name a folder of Markdown after "--".`)
  process.exit(2)
}

/** @type {(folder: string) => DocumentSet} */
function folderSet(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'))
  if (!names.length) throw new Error(`There is no .md file in ${folder}.`)
  const sources = names.sort().map((name) => readFileSync(path.join(folder, name), 'utf8'))
  return { name: path.basename(folder), hasTags: false, sources: () => sources }
}

const MIGRATED = '.scratch/migrated'

/** Converts the public MDX files, and keeps those that need no hand work. @type {() => string | undefined} */
export function migratedFolder() {
  if (!existsSync('../shared/mdx')) return undefined
  rmSync(MIGRATED, { recursive: true, force: true })
  cpSync('../shared/mdx', MIGRATED, { recursive: true })
  const args = [
    'dist/cli/mdwc.js',
    'migrate',
    MIGRATED,
    '--write',
    '--format=json',
    `--registry=${MIGRATED}/starter.js`,
  ]
  /** @type {{ output: string, diagnostics: { severity: string }[] }[]} */
  const results = JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout)
  for (const { output, diagnostics } of results)
    if (diagnostics.some(({ severity }) => severity === 'error')) rmSync(output)
  // The sites' own components are not here, so each gets the starter's placeholder.
  const starter = readFileSync(`${MIGRATED}/starter.js`, 'utf8')
    .replace(/^import (?:\{ )?[A-Z].*|^ {2}(?:highlight|rehypePlugins):.*/gm, '')
    .replace(/component: [A-Z].*/g, "component: placeholder('div'),")
  writeFileSync(
    `${MIGRATED}/config.js`,
    starter.replace(/const markdown = createMarkdown(.*)export const.*/s, 'export default $1'),
  )
  return MIGRATED
}

/** A folder, or with an empty name the component-heavy set. @type {(name: string) => DocumentSet} */
export function setNamed(name) {
  if (name !== MIGRATED) return name ? folderSet(name) : componentSet
  const config = async () => (await import(new URL(`../${MIGRATED}/config.js`, import.meta.url).href)).default
  return { ...folderSet(name), name: 'migrated MDX', hasTags: true, config }
}

/** @type {(syntax: Syntax, name: string, attributes: string, body?: string) => string} */
function tag(syntax, name, attributes, body) {
  if (syntax === 'markdoc')
    return body ? `{% ${name}${attributes} %}${body}{% /${name} %}` : `{% ${name}${attributes} /%}`
  const element = syntax === 'jsx' ? name.charAt(0).toUpperCase() + name.slice(1) : `x-${name}`
  if (body) return `<${element}${attributes}>${body}</${element}>`
  // To an HTML parser, only void elements close themselves.
  return syntax === 'html' ? `<${element}${attributes}>\n</${element}>` : `<${element}${attributes} />`
}

/** Five components among some prose. Blank lines stand around block bodies, since react-markdown needs them. @type {(syntax: Syntax, n: number) => string} */
export function section(syntax, n) {
  const max = { blade: `:max="${n}"`, jsx: `max={${n}}`, html: `max="${n}"`, markdoc: `max=${n}` }[syntax]
  const note = tag(
    syntax,
    'note',
    ' tone="warn"',
    `\n\nSailing ${n} is **cancelled** in a gale. See the [forecast](/forecast/${n}).\n\n`,
  )
  const card = tag(
    syntax,
    'card',
    ` title="Route ${n}"`,
    `\n\n- Leaves the north pier at dawn\n- Takes *bicycles* and \`cargo\`\n\n${note}\n\n`,
  )
  const keys = `Hold ${tag(syntax, 'kbd', '', 'Shift')} and press ${tag(syntax, 'kbd', '', 'Enter')} to book crossing number ${n} for the whole party.`
  return `## Crossing ${n}\n\n${keys}\n\n${card}\n\n${tag(syntax, 'chart', ` ${max}`)}\n\n`
}

const [DOCUMENTS, SECTIONS] = [40, 25]

/** @type {DocumentSet} */
const componentSet = {
  name: 'component-heavy',
  hasTags: true,
  sources: (syntax) =>
    Array.from({ length: DOCUMENTS }, (_, page) =>
      Array.from({ length: SECTIONS }, (_, index) => section(syntax, page * SECTIONS + index)).join(''),
    ),
}
