// Changes to the files of the docs template.

import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { PACKAGE_ROOT } from '../../../create/own-package.ts'
import type { Site } from '../site.ts'

type Change = [from: string | RegExp, to: string]

const FOR_COMPONENTS: Change[] = [
  ['import { oneTitle }', "import { oldSite } from './old-site.ts'\n$&"],
  ['{ ...readyMade }', '{ ...readyMade, ...oldSite }'],
]
const FOR_MATH: Change[] = [
  ['import { site }', "import rehypeKatex from 'rehype-katex'\nimport remarkMath from 'remark-math'\n$&"],
  ['rehypePlugins: [oneTitle]', 'remarkPlugins: [remarkMath],\n  rehypePlugins: [oneTitle, rehypeKatex]'],
]

/** Puts the old site's settings, tags and plugins into the app. */
export function writeSettings({ out, plan, usage }: Site): void {
  const { title = path.basename(plan.home), description = '', origin, basePath, language } = plan.about
  const hasMath = usage.needs.has('math')
  cpSync(path.join(PACKAGE_ROOT, 'dist/templates/migrated'), out, { recursive: true })
  change(path.join(out, 'components/registry.ts'), [...FOR_COMPONENTS, ...(hasMath ? FOR_MATH : [])])
  if (hasMath)
    change(path.join(out, 'app/layout.tsx'), [["import './styles.css'", "import 'katex/dist/katex.min.css'\n$&"]])
  change(path.join(out, 'README.md'), [['# My docs', `# ${title.replaceAll('$', '$$$$')}`]])
  change(path.join(out, 'site.config.mjs'), [
    ...setting('title: ', title),
    ...setting('description: ', description),
    ...setting('SITE_ORIGIN \\?\\? ', origin),
    ...setting('BASE_PATH \\?\\? ', basePath),
    ...setting('language: ', language),
    ['showsDescriptions: true', `showsDescriptions: ${!!plan.about.showsDescriptions}`],
    ['buildsWithMistakes: false', 'buildsWithMistakes: true'],
    ['htmlAddresses: false', `htmlAddresses: ${plan.ending === '.html'}`],
  ])
}

/** The change of the string that follows a pattern. */
function setting(before: string, value: string | undefined): Change[] {
  if (value === undefined) return []
  const literal = `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`
  return [[new RegExp(`(?<=${before})'[^']*'`), literal.replaceAll('$', '$$$$')]]
}

function change(file: string, changes: Change[]): void {
  let text = readFileSync(file, 'utf8')
  for (const [from, to] of changes) {
    const isThere = typeof from === 'string' ? text.includes(from) : from.test(text)
    if (!isThere) throw new Error(`The docs template's ${path.basename(file)} no longer has ${from}.`)
    text = text.replace(from, to)
  }
  writeFileSync(file, text)
}
