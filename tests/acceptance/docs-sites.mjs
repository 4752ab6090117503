// node tests/acceptance/docs-sites.mjs [MAKE=FOLDER...]    from the project's root, with the package built.
// Converts each site, and renders its pages with no plugin. A page comes over if it needs no person and shows none of its old syntax.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import { library, probe, SHARED, toHtml, z } from './harness.mjs'

const OLD_SYNTAX =
  /:::|(?:!!!|\?\?\?\+?) \w|=== &quot;|\{%|\{ ?#[\w-]+ ?\}|&lt;&lt;&lt; |--8&lt;--|\[\[toc\]\]|data-markdown-error/
const KEYWORDS =
  /^(?:import|export|from|const|default|true|false|script|setup|style|scoped|group|details|include|partial|table|comment)$/i
const found = (source, pattern) => [...new Set([...source.matchAll(pattern)].map((match) => match[1]))]
const wordsOf = (text) => found(text, /(\p{L}{5,})/gu).filter((word) => !KEYWORDS.test(word))

async function flawOf(original, converted) {
  const slots = Object.fromEntries(found(converted, /<x-slot:(\w+)/g).map((name) => [name, {}]))
  const names = found(converted, /<x-(?!slot\b)([\w.:-]+)/g)
  const components = Object.fromEntries(
    names.map((name) => [name, probe('Probe', { props: z.looseObject({}), slots })]),
  )
  const config = {
    components,
    html: 'allow',
    headingIds: true,
    onError: 'inline',
    logic: { partials: () => 'Included.' },
  }
  const page = await toHtml((await library.createMarkdown(config).render(converted)).content)
  const shown = OLD_SYNTAX.exec(page.replace(/<(pre|code)\b[\s\S]*?<\/\1>| data-props="[^"]*"/g, ''))
  const kept = converted.toLowerCase().replaceAll('-', '')
  const lost = wordsOf(original.replace(/^import .*/gm, '')).filter((word) => !kept.includes(word.toLowerCase()))
  return (shown && `shows ${shown[0]}`) || (lost.length > 5 && `lost ${lost.slice(0, 6)}`)
}

const shared = `${SHARED}/docs-sites/`
const given = process.argv.slice(2).map((pair) => pair.split('='))
const sites = given.length
  ? given
  : ['docusaurus', 'vitepress', 'mkdocs', 'markdoc'].map((make) => [make, shared + make])
let pages = 0
let over = 0
let silent = 0
for (const [make, folder] of sites) {
  const out = fs.mkdtempSync(`${os.tmpdir()}/docs-site-`)
  const words = ['dist/cli/mdwc.js', 'migrate', folder, '--from', make, '--out', out, '--format', 'json']
  const { stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8', maxBuffer: 1e9, timeout: 120_000 })
  if (!stdout.startsWith('[')) console.log(`${make}: ${stderr.split('\n')[0]}`)
  pages += fs.readdirSync(folder, { recursive: true }).filter((name) => /\.(?:md|mdx|mdoc)$/.test(name)).length
  for (const { file, output, diagnostics } of stdout.startsWith('[') ? JSON.parse(stdout) : []) {
    if (!output || diagnostics.some(({ severity }) => severity === 'error')) continue
    const flaw = await flawOf(fs.readFileSync(file, 'utf8'), fs.readFileSync(output, 'utf8'))
    if (!flaw) over++
    else if (!diagnostics.length) {
      silent++
      console.log(`${file} ${flaw}`)
    }
  }
  fs.rmSync(out, { recursive: true })
}
console.log(`${over} of ${pages} pages come over, and ${silent} are wrong with no word said`)
process.exitCode = over >= pages * 0.9 && !silent ? 0 : 1
