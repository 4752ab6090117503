import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { type Diagnostic, isError, toDiagnostics } from '../../../../lib/tooling/index.ts'
import { nextCommands } from '../../../create/index.ts'
import { count, paint } from '../../../terminal.ts'
import type { ConvertedSite } from '../convert-site.ts'
import { nameIn, shown } from '../files.ts'
import type { Cause } from '../leftovers.ts'
import type { Site } from '../site.ts'

const LIST = 'MIGRATION.md'
/** What the check says before the note of an `<x-todo>`. */
const TODO = /^<x-todo>.*?(?=TODO: )TODO: /

/** Prints what is left by its causes, writes the whole list into the app, and gives the exit status. */
export function report(
  site: Site,
  { pages, partials }: ConvertedSite,
  verdict: Map<string, Diagnostic[]>,
  format: string,
): number {
  const { leftovers } = site
  for (const diagnostic of [...verdict.values()].flat()) {
    const { file = '', line, message } = diagnostic
    leftovers.add(
      causeOf(diagnostic),
      `${nameIn(site.out, path.resolve(file))}:${line}: ${message.replace(TODO, '').replaceAll(`${shown(site.out)}/`, '')}`,
    )
  }
  const results = [...pages, ...partials].map(({ page, output }) => {
    const file = shown(page.file)
    const diagnostics = toDiagnostics(page.report.problems, { file, lines: page.lines })
    for (const { line, message } of page.newKeys.draft ? [] : diagnostics.filter((each) => !isError(each)))
      leftovers.add(page.causes.get(message) ?? 'loss', `${file}:${line}: ${message}`)
    const ofCheck = (verdict.get(output) ?? []).filter((each) => causeOf(each) !== 'person')
    return { file, output: shown(output), diagnostics: [...diagnostics, ...ofCheck] }
  })

  const own = pages.flatMap(({ output }) => (verdict.has(output) ? [verdict.get(output) ?? []] : []))
  const failed = own.filter((diagnostics) => diagnostics.some(isError)).length
  const drafts = pages.length - own.length
  const summary = `${own.length - failed} of ${count(own.length, 'page')} ${own.length === 1 ? 'passes' : 'pass'} the app's check.${drafts ? ` ${drafts} more: drafts, which stay hidden.` : ''}`
  const groups = leftovers.groups()
  writeFileSync(path.join(site.out, LIST), asList(summary, groups))

  const say = format === 'json' ? console.error : console.log
  if (format === 'json') console.log(JSON.stringify(results, null, 2))
  say(`Wrote the app in ${shown(site.out)}. To see it:\n\n${nextCommands(shown(site.out))}\n`)
  say(paint(process.stdout, failed ? 'yellow' : 'green', summary))
  if (groups.length) say(`What is left, all of which is in ${shown(path.join(site.out, LIST))}:\n`)
  for (const { title, texts } of groups) say(`${String(texts.length).padStart(5)}  ${title}${examplesOf(texts)}`)
  return failed ? 1 : 0
}

function causeOf({ code, severity, message }: Diagnostic): Cause {
  if (TODO.test(message)) return 'person'
  if (code === 'broken-link') return 'link'
  return severity === 'error' ? 'error' : 'loss'
}

const MOST_EXAMPLES = 3
const WIDTH = 110

function examplesOf(texts: string[]): string {
  const clipped = texts
    .slice(0, MOST_EXAMPLES)
    .map((text) => (text.length > WIDTH ? `${text.slice(0, WIDTH - 1)}…` : text))
  return clipped.map((text) => `\n         ${text}`).join('')
}

function asList(summary: string, groups: { title: string; texts: string[] }[]): string {
  const intro = `# What is left of the move

${summary}

A path in \`content/\` is in this app, and any other in the old site. A place that
needs a person has an \`<x-todo>\` above it, which \`npm run check\` lists. Once that
passes, turn \`buildsWithMistakes\` off in \`site.config.mjs\`, and remove this file.
`
  const sections = groups.map(
    ({ title, texts }) => `## ${title} (${texts.length})\n\n~~~~text\n${texts.join('\n')}\n~~~~\n`,
  )
  return [intro, ...sections].join('\n')
}
