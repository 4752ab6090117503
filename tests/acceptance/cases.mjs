// node tests/acceptance/cases.mjs [FILE...]    from the project's root, with the package built.
//
// A case is "%%% case NAME", optionally followed by JSON settings, then Markdown, then expectations:
//   %%% html          the whole output, in the canonical form of harness.mjs
//   %%% has / lacks   one piece of that output a line
//   %%% throws        "code line:column" a line: every error of the MarkdownError, in order
//   %%% reports       the same for the diagnostics of a render that succeeds
//   %%% headings      JSON: [depth, id, text] for each heading
// Where the settings turn on logic, the functions route and shout are registered.
// Every case runs twice: as written, and with a byte-order mark and CRLF line ends.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { canonical, library, probe, React, report, toHtml, z } from './harness.mjs'

const text = z.string().optional()
const number = z.number().optional()
const flag = z.boolean().optional()
const components = {
  tweet: probe('Tweet', { props: z.object({ url: z.url() }) }),
  note: probe('Note', { props: z.object({ tone: z.enum(['calm', 'warn']).optional() }) }),
  card: probe('Card', {
    props: z.object({ title: text, href: text, className: text }),
    slots: { header: { props: z.object({ className: text }) }, footNote: {} },
  }),
  dialog: probe('Dialog', { slots: { title: { required: true } } }),
  chart: probe('Chart', {
    children: 'none',
    props: z.object({
      name: text,
      code: text,
      lineColor: text,
      startYear: number,
      max: number,
      ratio: number,
      grid: flag,
      wide: flag,
      points: z.array(z.number()).optional(),
      labels: z.array(z.string()).optional(),
      options: z.record(z.string(), z.unknown()).optional(),
    }),
  }),
  meter: probe('Meter', {
    props: z.object({
      size: z.number().default(10),
      tags: z
        .string()
        .transform((list) => list.split(','))
        .optional(),
    }),
  }),
  box: probe('Box', { props: z.looseObject({}) }),
  tabs: probe('Tabs', {}, (children) => ({ count: React.Children.toArray(children).length })),
  tab: probe('Tab', { props: z.object({ label: z.string() }) }),
  diagram: probe('Diagram', { children: 'raw' }),
  icon: probe('Icon', { display: 'inline', children: 'none', props: z.object({ name: z.string() }) }),
  kbd: probe('Kbd', { display: 'inline' }),
  button: probe('Button', { display: 'inline', props: z.object({ href: text }) }),
  'forms.input': probe('FormsInput', { display: 'inline', props: z.object({ name: text }) }),
  'ui::badge': probe('UiBadge', { display: 'inline' }),
  later: library.defineComponent({
    props: z.object({}),
    component: async () => React.createElement('div', null, await Promise.resolve('later')),
  }),
}

function readCases(file) {
  return fs
    .readFileSync(file, 'utf8')
    .split(/^%%% case /m)
    .slice(1)
    .map((block) => {
      const [head, ...sections] = block.split(/^%%% /m)
      const [, name, settings = '{}', source] = head.match(/^([^{\n]*?) *(\{.*\})?\n([\s\S]*)$/)
      const expected = Object.fromEntries(sections.map((section) => section.match(/^(\w+)\n([\s\S]*?)\s*$/).slice(1)))
      if (!sections.length) throw new Error(`case "${name}" expects nothing`)
      return { name, settings: JSON.parse(settings), source, expected }
    })
}

const places = (diagnostics) => diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`).join('\n')
const differs = (what, got, want) => want !== undefined && got !== want && `${what}\n  want ${want}\n  got  ${got}`

const functions = { route: (name) => `/${name.replaceAll('.', '/')}`, shout: (words) => words.toUpperCase() }

async function problemWith(source, { data, ...config }, expected) {
  if (config.logic) config.logic = { functions, ...(config.logic !== true && config.logic) }
  let result
  try {
    result = await library.createMarkdown({ components, ...config }).render(source, { data })
  } catch (error) {
    if (!(error instanceof library.MarkdownError) || !expected.throws) return `threw ${error.message}`
    return differs('errors', places(error.diagnostics.filter(({ severity }) => severity === 'error')), expected.throws)
  }
  const html = canonical(await toHtml(result.content), { headingIds: 'headings' in expected })
  const missing = expected.has?.split('\n').find((piece) => !html.includes(piece))
  const present = expected.lacks?.split('\n').find((piece) => html.toLowerCase().includes(piece.toLowerCase()))
  return (
    (expected.throws && `want ${expected.throws}\n  got  ${html}`) ||
    differs('html', html, expected.html) ||
    (missing && `no ${missing} in ${html}`) ||
    (present && `${present} in ${html}`) ||
    differs('diagnostics', places(result.diagnostics), expected.reports) ||
    (expected.headings &&
      differs(
        'headings',
        JSON.stringify(result.headings.map(({ depth, id, text }) => [depth, id, text])),
        expected.headings,
      ))
  )
}

const folder = fileURLToPath(new URL('cases/', import.meta.url))
const files = process.argv.length > 2 ? process.argv.slice(2) : fs.readdirSync(folder).map((name) => folder + name)
const cases = files.flatMap(readCases)
const failures = []
for (const { name, settings, source, expected } of cases) {
  const attempt = (input) => problemWith(input, settings, expected).catch((error) => `React threw ${error.message}`)
  const plain = await attempt(source)
  const windows = !plain && (await attempt(`\uFEFF${source.replaceAll('\n', '\r\n')}`))
  if (plain || windows) failures.push(`${name}${plain ? '' : ' (with BOM and CRLF)'}: ${plain || windows}`)
}
report(failures, cases.length)
