// npm run bench:export: the blog with 100 and with 1,000 highlighted posts. It overwrites out/.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { figure, printHardware, printRow, time } from './measure.mjs'

const CONTENT_FOLDER = '.scratch/many-posts'

/** The echo names no data, so each render of the post prints one warning. @type {(n: number) => string} */
function post(n) {
  const section = `## Part\n\nThe ferry leaves the *north* pier at dawn, and crossing ${n} takes an hour in fair weather.\n
\`\`\`ts\nconst tide: number = await forecast(${n})\nif (tide > 2) console.log(\`High water at \${tide}\`)\n\`\`\`\n
<x-callout>\n  Bring a **warm** coat.\n</x-callout>\n\n`
  return `---\ntitle: Post ${n}\ndate: ${2000 + (n % 25)}-01-01\ntags: [t${n % 20}, all]\n---\n{{ $counted }}\n\n${section.repeat(4)}`
}

/** @type {(posts: number) => Promise<{ seconds: number, renders: number }>} */
async function build(posts) {
  rmSync(CONTENT_FOLDER, { recursive: true, force: true })
  mkdirSync(CONTENT_FOLDER, { recursive: true })
  for (let n = 0; n < posts; n++) writeFileSync(`${CONTENT_FOLDER}/post-${n}.md`, post(n))
  let output = ''
  const milliseconds = await time(() => {
    const { status, stdout, stderr } = spawnSync('npm run build', {
      shell: true,
      encoding: 'utf8',
      maxBuffer: 1e8,
      env: { ...process.env, CONTENT_FOLDER },
    })
    output = stdout + stderr
    if (status !== 0 || readdirSync('out/posts').length !== posts) throw new Error(output)
  })
  return { seconds: milliseconds / 1000, renders: output.match(/warning unknown-variable/g)?.length ?? 0 }
}

printHardware()
// So that both of the timed builds find the bundler's cache filled.
await build(1)
const [few, many] = [await build(100), await build(1000)]
printRow(['Posts', 'Export, s', 'Against 100', 'Renders of a post'], true)
printRow(['100', figure(few.seconds, 1), '1.0×', figure(few.renders / 100, 2)])
printRow([
  '1,000',
  figure(many.seconds, 1),
  `${figure(many.seconds / few.seconds, 1)}×`,
  figure(many.renders / 1000, 2),
])
