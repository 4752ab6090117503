// node tests/acceptance/spec.mjs    The CommonMark and GFM examples, through React, compared as DOM.
// Every example must render. One with no raw HTML must match. Of those with raw HTML, some are broken
// markup that no React tree can hold, so a few may differ.
import fs from 'node:fs'
import path from 'node:path'
import { canonical, library, report, SHARED, toHtml } from './harness.mjs'

const RAW_HTML_MAY_DIFFER = 3
const LEFT_OUT = [628, 653] // bare ftp addresses, which micromark does not link; the tag filter, unwanted where html is 'allow'
const read = (name, gfm) =>
  JSON.parse(fs.readFileSync(path.join(SHARED, `spec/${name}.json`))).map((example) => ({ ...example, gfm }))
const examples = [
  ...read('commonmark', false),
  ...read('gfm-extensions', true).filter(({ example }) => !LEFT_OUT.includes(example)),
]

const failures = []
const rawHtml = []
for (const { example, section, markdown, html, gfm } of examples) {
  const name = `${section} ${example} ${JSON.stringify(markdown)}`
  try {
    const { content } = await library
      .createMarkdown({ components: {}, html: 'allow', frontmatter: false, gfm })
      .render(markdown)
    const got = canonical(await toHtml(content))
    const want = canonical(html.trimEnd())
    if (got !== want) (/<[a-z/!?]/i.test(markdown) ? rawHtml : failures).push(`${name}\n  want ${want}\n  got  ${got}`)
  } catch (error) {
    failures.push(`${name} threw ${error.message}`)
  }
}
const allowed = rawHtml.length <= RAW_HTML_MAY_DIFFER
for (const difference of allowed ? rawHtml : []) console.log(`DIFFERS ${difference}\n`)
console.log(`${examples.length - failures.length - rawHtml.length} of ${examples.length} examples match`)
report(allowed ? failures : [...failures, ...rawHtml], examples.length - (allowed ? rawHtml.length : 0))
