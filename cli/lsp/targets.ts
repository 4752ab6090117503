// The files that a page can name: partials and posts.

import { writtenName } from '../../lib/stages/logic/arguments.ts'
import type { Directive } from '../../lib/stages/logic/directives.ts'
import { offeredAs } from '../../lib/stages/logic/partials.ts'
import type { Post } from '../../lib/subpaths/content/posts.ts'
import { postFor } from '../project.ts'
import type { Page } from './page.ts'

/** Nothing for a partial of the config, which has no file. */
export async function partialFileOf(include: Directive, page: Page): Promise<string | undefined> {
  const [member, name] = [await page.project.memberOf(page.file), writtenName(include)?.slice(1, -1)]
  return member && name && offeredAs(name, member.index.partials)?.file
}

/** The post that an address leads to, as the build resolves it. */
export async function postAt(address: string, page: Page): Promise<Post | undefined> {
  const member = await page.project.memberOf(page.file)
  if (!member) return undefined
  let found: Post | undefined
  const onAnchor = (target: Post): undefined => {
    found = target
  }
  // As from a draft, which may link to any post.
  const from = { ...postFor(member, page.text), isPublished: false }
  member.site.addresses.resolverFor(from, member.index, { onAnchor })(`${address}#top`, 'link', undefined)
  return found
}

/** Without the `idPrefix`, which authors do not write. */
export function bareId(id: string, { project }: Page): string {
  const { idPrefix } = project.pipeline.toolkit.settings
  return id.startsWith(idPrefix) ? id.slice(idPrefix.length) : id
}
