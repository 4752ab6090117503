// The files that a page can name: partials and posts.

import { writtenName } from '../../lib/stages/logic/arguments.ts'
import type { Directive } from '../../lib/stages/logic/directives.ts'
import { findPartialFile } from '../../lib/stages/logic/partials.ts'
import type { Post } from '../../lib/subpaths/content/posts.ts'
import { postFor } from '../project.ts'
import type { OpenDocument } from './open-document.ts'

/** Nothing for a partial of the config, which has no file. */
export async function partialFileOf(include: Directive, document: OpenDocument): Promise<string | undefined> {
  const [member, name] = [await document.project.memberOf(document.file), writtenName(include)?.slice(1, -1)]
  return member && name && findPartialFile(name, member.index.partials)?.file
}

/** The post that an address leads to, as the build resolves it. */
export async function postAt(address: string, document: OpenDocument): Promise<Post | undefined> {
  const member = await document.project.memberOf(document.file)
  if (!member) return undefined
  let found: Post | undefined
  const onAnchor = (target: Post): undefined => {
    found = target
  }
  // As from a draft, which may link to any post.
  const from = { ...postFor(member, document.text), isPublished: false }
  member.collection.addresses.resolverFor(from, member.index, { onAnchor })(`${address}#top`, 'link', undefined)
  return found
}

/** Without the `idPrefix`, which authors do not write. */
export function bareId(id: string, { project }: OpenDocument): string {
  const { idPrefix } = project.pipeline.settings
  return id.startsWith(idPrefix) ? id.slice(idPrefix.length) : id
}
