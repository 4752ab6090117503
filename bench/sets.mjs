import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** @typedef {import('./contenders.mjs').Syntax} Syntax */
/**
 * @typedef {object} DocumentSet
 * @property {string} name
 * @property {boolean} hasTags
 * @property {(syntax: Syntax) => string[]} sources
 * @property {number} views How many components each document renders.
 */

/** The folder named on the command line, or the corpus beside the project. @type {() => string} */
export function folderArgument() {
  const folder = process.argv[2] ?? '../shared/corpus/laravel+docs'
  if (existsSync(folder)) return folder
  console.error(`There is no folder ${folder}. Name a folder of Markdown after "--".`)
  process.exit(2)
}

/** @type {(folder: string) => DocumentSet} */
export function folderSet(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'))
  if (!names.length) throw new Error(`There is no .md file in ${folder}.`)
  const sources = names.sort().map((name) => readFileSync(path.join(folder, name), 'utf8'))
  return { name: path.basename(folder), hasTags: false, sources: () => sources, views: 0 }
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
export const componentSet = {
  name: 'component-heavy',
  hasTags: true,
  views: SECTIONS * 5,
  sources: (syntax) =>
    Array.from({ length: DOCUMENTS }, (_, page) =>
      Array.from({ length: SECTIONS }, (_, index) => section(syntax, page * SECTIONS + index)).join(''),
    ),
}
