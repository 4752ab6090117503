// npm run bench:export: the blog with 100 and with 1,000 highlighted posts, then again after one edit. It overwrites out/.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { figure, printHardware, printRow, time } from './measure.mjs'
import { post, writePosts } from './posts.mjs'

const CONTENT_FOLDER = '.scratch/many-posts'

/** In seconds. @type {(posts: number) => Promise<number>} */
async function build(posts) {
  const milliseconds = await time(() => {
    const { status, stdout, stderr } = spawnSync('npm run build', {
      shell: true,
      encoding: 'utf8',
      env: { ...process.env, CONTENT_FOLDER },
    })
    if (status !== 0 || readdirSync('out/posts').length !== posts) throw new Error(stdout + stderr)
  })
  return milliseconds / 1000
}

/** @type {(posts: number) => Promise<number>} */
function buildAfresh(posts) {
  writePosts(CONTENT_FOLDER, posts, 'A timetable.')
  rmSync('.next/cache/blog', { recursive: true, force: true })
  return build(posts)
}

printHardware()
// So that every timed build finds the bundler's cache filled.
await buildAfresh(1)
printRow(['Export', 's'], true)
printRow(['100 posts', figure(await buildAfresh(100), 1)])
printRow(['1,000 posts', figure(await buildAfresh(1000), 1)])
writeFileSync(`${CONTENT_FOLDER}/post-1.md`, post(1, 'Edited.').replace('forecast', 'outlook'))
printRow(['The same again, after one edit', figure(await build(1000), 1)])
if (!/Edited\..*outlook/s.test(readFileSync('out/posts/post-1/index.html', 'utf8')))
  throw new Error('The edited page is stale.')
