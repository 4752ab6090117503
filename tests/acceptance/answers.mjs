// node tests/acceptance/answers.mjs [FILE.jsonl]    from the project's root, with the package built.
// Real answers of a language model keep what looks like a tag, and a whole answer ends as an ordinary render does.
import fs from 'node:fs'
import { library, report, SHARED } from './harness.mjs'

const file = process.argv[2] ?? `${SHARED}/answers/answers.jsonl`
const answers = fs
  .readFileSync(file, 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
const config = { onError: 'quiet', frontmatter: false, gfm: { singleTilde: false } }
const chat = library.createMarkdown({ ...config, unknownTags: 'text' })
const escaping = library.createMarkdown({ ...config, html: 'escape' })
const sanitizing = library.createMarkdown(config)

const isAllowed = async (name) => !(await sanitizing.check(`a <${name}>b</${name}>`)).length

async function flawOf(answer) {
  const { text } = await chat.render(answer)
  const typed = (await escaping.render(answer)).text
  for (const [opening, name] of typed.matchAll(/<([a-z][\w-]*)(?=[\s>])/gi))
    if (!text.includes(opening) && !(await isAllowed(name))) return `${opening} is lost`
  const ended = await chat.render(answer, { streaming: 'ended' })
  const withoutSigns = (shown) => shown.replace(/[*_~`]/g, '')
  if (withoutSigns(ended.text) !== withoutSigns(text)) return `it ends in ${JSON.stringify(ended.text.slice(-40))}`
}

const failures = []
for (const [index, answer] of answers.entries()) {
  const flaw = await flawOf(answer)
  if (flaw) failures.push(`line ${index + 1}: ${flaw}`)
}
report(failures, answers.length)
