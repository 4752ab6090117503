import { mkdirSync, rmSync, writeFileSync } from 'node:fs'

/** A post with four sections, each with prose, code and a component. `first` is its first paragraph. @type {(n: number, first: string) => string} */
export function post(n, first) {
  /** @type {(part: number) => string} */
  const section = (
    part,
  ) => `## Part ${part}\n\nThe ferry leaves the *north* pier at dawn, and crossing ${n} takes an hour in fair weather.\n
\`\`\`ts\nconst tide: number = await forecast(${n}, ${part})\nif (tide > 2) console.log(\`High water at \${tide}\`)\n\`\`\`\n
<x-callout>\n  Bring a **warm** coat.\n</x-callout>\n\n`
  return `---\ntitle: Post ${n}\ndate: ${2000 + (n % 25)}-01-01\ntags: [t${n % 20}, all]\n---\n${first}\n\n${[1, 2, 3, 4].map(section).join('')}`
}

/** @type {(folder: string, count: number, first: string) => void} */
export function writePosts(folder, count, first) {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (let n = 0; n < count; n++) writeFileSync(`${folder}/post-${n}.md`, post(n, first))
}
