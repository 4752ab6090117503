import { statSync } from 'node:fs'
import path from 'node:path'
import { MarkdownError } from 'markdown-with-components'
import sharp from 'sharp'
import { percentDecoded } from '../../lib/addresses/percent-decoded.ts'
import { site } from '../../site.config.mjs'
import { href, paths } from './addresses.ts'
import { contentFolder, isPublishable, MARKDOWN_FILE, nameInContent } from './files.ts'
import { isPublished } from './posts.ts'
import { readPost } from './read-post.ts'

export type Resolved = { address: string; width?: number; height?: number } | { problem: string }

/** What an address written in the file `from` is on the site. Only a link may point to something that is no file. */
export async function resolveAddress(
  written: string,
  kind: 'link' | 'image' | 'file',
  from: string | undefined,
): Promise<Resolved> {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i.test(written)) return { address: written }
  const [, target = '', suffix = ''] = /^([^#?]*)(.*)$/s.exec(written) ?? []
  const decoded = percentDecoded(target)
  const isPost = kind === 'link' && MARKDOWN_FILE.test(decoded)
  if (target.startsWith('/') && !isPost) {
    const address = site.basePath + written
    return kind === 'link' ? { address } : describeFile(path.join('public', decoded), address, kind)
  }
  const file = target.startsWith('/')
    ? path.join(contentFolder, decoded)
    : path.resolve(from ? path.dirname(from) : contentFolder, decoded)
  if (kind === 'link' && !path.extname(file)) return { address: written }
  if (!isPublishable(nameInContent(file)))
    return { problem: `${decoded} is hidden or outside ${site.contentFolder}/, so it is not published.` }
  if (isPost) return linkToPost(file, suffix, from)
  return describeFile(file, href(paths.media(nameInContent(file))) + suffix, kind)
}

async function linkToPost(file: string, suffix: string, from: string | undefined): Promise<Resolved> {
  if (!isFile(file)) return { problem: `There is no post at ${shown(file)}.` }
  try {
    const post = await readPost(nameInContent(file))
    // A draft may link to another. Neither is built.
    if (isPublished(post) || (from && !isPublished(await readPost(nameInContent(from)))))
      return { address: href(paths.post(post.slug)) + suffix }
    return { problem: `${shown(file)} is a draft, so the link would be broken. Publish it, or remove the link.` }
  } catch (error) {
    // A post with broken front matter has its own diagnostics.
    if (error instanceof MarkdownError) return { address: suffix }
    throw error
  }
}

async function describeFile(file: string, address: string, kind: string): Promise<Resolved> {
  if (!isFile(file)) return { problem: `There is no ${kind === 'image' ? 'image' : 'file'} at ${shown(file)}.` }
  if (kind !== 'image') return { address }
  try {
    return { address, ...(await sharp(file).metadata()).autoOrient }
  } catch {
    return { problem: `${shown(file)} cannot be read as an image. Use PNG, JPEG, WebP, AVIF, GIF or SVG.` }
  }
}

/** The size for an image whose author may have set one side, or both. */
export function fitSize(
  natural: { width?: number; height?: number },
  given: { width?: unknown; height?: unknown },
): { width?: number; height?: number } {
  const [width, height] = [Number(given.width), Number(given.height)]
  if (!natural.width || !natural.height || (given.width && !width) || (given.height && !height)) return {}
  const scale = width / natural.width || height / natural.height || 1
  return { width: width || Math.round(natural.width * scale), height: height || Math.round(natural.height * scale) }
}

function isFile(file: string): boolean {
  try {
    return statSync(/* turbopackIgnore: true */ file).isFile()
  } catch {
    return false
  }
}

const shown = (file: string): string => path.relative(process.cwd(), file)
