import path from 'node:path'
import { createMarkdown } from 'markdown-with-components'
import { createCollection } from 'markdown-with-components/content'
import sharp from 'sharp'
import { z } from 'zod'
import * as components from '../../components/index.ts'
import { writeFolder } from './folders.js'
import { toHtml } from './render.js'

export const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } })
export const png = await picture(40, 20).png().toBuffer()
export const post = (body = '', keys = '') => `---\ntitle: A\n${keys}\n---\n${body}`

export const pageOf = async (posts, slug, options) => toHtml((await (await posts.get(slug)).render(options)).content)
export const fetchFrom = (posts, name, init) =>
  posts.GET(new Request('http://localhost/', init), { params: Promise.resolve({ path: name.split('/') }) })

/** Collections in a folder that is one test file's own. */
export function collectionsIn(root) {
  function collectionOf(files, options = {}, config = {}) {
    writeFolder(root, files)
    const frontmatter = z.looseObject({ title: z.string(), draft: z.boolean().optional() })
    return createCollection({
      markdown: createMarkdown({ components: { ...components }, frontmatter, logic: true, ...config }),
      folder: `${root}/posts`,
      publicFolder: `${root}/public`,
      route: ({ slug }) => `/blog/${slug}`,
      publish: ({ frontmatter }) => !frontmatter.draft,
      ...options,
    })
  }
  const findings = async (posts) =>
    (await posts.check()).map(
      ({ file, line, severity, code, message }) =>
        `${path.basename(file)}:${line} ${severity} ${code} ${message.replaceAll(`${root}/`, '')}`,
    )
  return { collectionOf, findings }
}
