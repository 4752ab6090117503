// node tests/acceptance/corpus.mjs [FOLDER]    Real files, with a probe for every tag name in them.
// Each must render with no error, run its +parse fences, and leave no x- tag outside code.
import fs from 'node:fs'
import path from 'node:path'
import { canonical, library, probe, report, SHARED, toHtml, z } from './harness.mjs'

const folder = process.argv[2] ?? path.join(SHARED, 'corpus')
const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.md'))
const found = (source, pattern) => [...new Set([...source.matchAll(pattern)].map((match) => match[1]))]
const camelCase = (name) => name.replace(/[-_](\w)/g, (_, letter) => letter.toUpperCase())

const failures = []
for (const file of files) {
  const source = fs.readFileSync(path.join(folder, file), 'utf8')
  const slots = Object.fromEntries(
    found(source, /<x-slot(?::|\s+name=["'])([\w-]+)/g).map((name) => [camelCase(name), { props: z.looseObject({}) }]),
  )
  const names = found(source.toLowerCase(), /<x-([\w.:-]+)/g).filter((name) => !/^slot\b/.test(name))
  const define = (name) =>
    probe('Probe', {
      props: z.looseObject({}),
      slots,
      ...(/mermaid|code-block|torchlight/.test(name) && { children: 'raw' }),
    })
  try {
    const components = Object.fromEntries(names.map((name) => [name, define(name)]))
    const { content } = await library.createMarkdown({ components, html: 'allow' }).render(source, { file })
    const html = canonical(await toHtml(content))
    const fenced = /^```[^`\n]*\+parse\s*\n\s*<x-/m.test(source.replace(/^````[\s\S]*?^````/gm, ''))
    const outsideCode = html.replace(/="(?:[^"\\]|\\.)*"/g, '').replace(/<code[^>]*(?<!\/)>[\s\S]*?<\/code>/g, '')
    const left = outsideCode.match(/(?:<|&lt;)\/?x-[\w.:-]+/)
    if (left) failures.push(`${file}: ${left[0]} was left in the output`)
    else if (fenced && !html.includes('<Probe')) failures.push(`${file}: its +parse fence did not run`)
  } catch (error) {
    failures.push(`${file}: ${error.message}`)
  }
}
report(failures, files.length)
