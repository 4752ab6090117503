import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { orPlaceholder } from '../../_content/addresses.ts'
import { contentFiles, contentFolder, isPublishable, MARKDOWN_FILE } from '../../_content/files.ts'

export const dynamic = 'force-static'

/** Every file beside the posts. scripts/finish-export.mjs then removes those that no page uses, such as a draft's. */
export function generateStaticParams(): { path: string[] }[] {
  return orPlaceholder(contentFiles().filter((name) => !MARKDOWN_FILE.test(name))).map((name) => ({
    path: name.split('/'),
  }))
}

export async function GET(_request: Request, { params }: { params: Promise<{ path: string[] }> }): Promise<Response> {
  const name = (await params).path.join('/')
  const isMedia = isPublishable(name.replaceAll('\\', '/')) && !MARKDOWN_FILE.test(name)
  const bytes =
    isMedia && (await readFile(path.join(/* turbopackIgnore: true */ contentFolder, name)).catch(() => undefined))
  if (!bytes) return new Response('Not found', { status: 404 })
  // The type matters to the dev server alone, and browsers work out every image's but this one.
  return new Response(bytes, { headers: /\.svg$/i.test(name) ? { 'Content-Type': 'image/svg+xml' } : {} })
}
