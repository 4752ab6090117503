// Where a link to a page leads: to a post by its file, by its name as a documentation site spells it, or by its route.

import path from 'node:path'
import { readFragment } from '../../shared/addresses/fragment.ts'
import { followedBy, suggesting, type Wording } from '../../shared/diagnostics/phrasing.ts'
import { broken, doubtful, missing, type Resolution } from './broken-links.ts'
import type { FolderIndex, Post } from './folder-index.ts'
import type { Posts } from './posts.ts'
import { FOLDER_PAGES } from './tree.ts'

/** A link while it is resolved. */
export interface Link {
  address: string
  /** The address without its suffix, decoded. */
  target: string
  /** The query and the fragment. */
  suffix: string
  /** The paths on disk that it may mean, the likeliest first. */
  paths: string[]
  /** The post in which it stands, with its collection. */
  post: Post
  posts: Posts
  index: FolderIndex
  /** Asked of each link to a place in a post. It gives what is wrong with it. */
  onAnchor: ((target: Post, anchor: string) => Wording | undefined) | undefined
}

/** A collection into which a link may lead, as it was last seen. */
interface Destination {
  posts: Posts
  index: FolderIndex
}

/** What a server adds to a page's name: `.html`, `/index` or `/index.html`. */
const PAGE_ENDING = /(?:\/index)?(?:\.html?)?$/i

/** `[a](../other.md)` */
export function linkToSource(link: Link): Resolution {
  // A link that was written for MDX leads to the file that took its place.
  const target = postAt(link, (name) => [name, name.replace(/\.mdx$/i, '.md')])
  if (!target) return noPost(link)
  return isDraftFor(link, target) ? broken(link.address, draftMessage(target)) : toPost(link, target)
}

/** `./page`, `./page/`, `./page.html` or `../folder/`. Gives nothing where no post is meant. */
export function linkToPage(link: Link): Resolution | undefined {
  const target = postAt(link, (name) => namesFor(name, link.target.endsWith('/'))) ?? postBesideRoute(link)
  if (!target) return undefined
  return isDraftFor(link, target) ? doubtful(link.address, draftMessage(target)) : toPost(link, target)
}

/** The warning for such a link that leads nowhere. It stays as it is written, since the app may have a page there. */
export function linkToNothing(link: Link): Resolution {
  const paths = link.paths.map((file) => `${file.replace(/\.html?$/i, '')}.md`)
  const { problem = { message: '' } } = noPost({ ...link, paths })
  return doubtful(link.address, followedBy(problem, ' For a page that is no post, write its path from the root.'))
}

/** `/docs/page`. It is checked only below the routes of a collection. */
export function linkFromRoot(link: Link): Resolution {
  const { address, target, suffix, onAnchor } = link
  const based = link.posts.based(address)
  const destinations = destinationsOf(link)
  for (const { posts, index } of destinations) {
    const exact = index.atRoute(target)
    if (exact) return withAnchor(based, exact, onAnchor)
    const spelledOtherwise = index.atRoute(target.replace(PAGE_ENDING, ''))
    if (spelledOtherwise) return withAnchor(posts.hrefOf(spelledOtherwise) + suffix, spelledOtherwise, onAnchor)
  }
  const isFile = /\.(?!html?$)[a-z][a-z\d]*$/i.test(target)
  const covering = isFile ? undefined : destinations.find(({ index }) => index.covers(target))
  if (!covering) return { address: based }
  const routes = covering.index.published.map(({ route }) => route)
  return doubtful(based, suggesting(`No post has the route ${target}.`, target, routes, String))
}

export function withAnchor(address: string, target: Post, onAnchor: Link['onAnchor']): Resolution {
  const { id } = readFragment(/#(.*)/s.exec(address)?.[1] ?? '')
  const complaint = id && onAnchor?.(target, id)
  return complaint ? doubtful(address, complaint) : { address }
}

function destinationsOf({ posts: owner, index }: Link): Destination[] {
  const others = owner.others().flatMap((posts) => (posts.latest ? { posts, index: posts.latest } : []))
  return [{ posts: owner, index }, ...others]
}

/** The first post at one of the link's paths. `spellings` gives the names to try for a path's name in a folder. */
function postAt(link: Link, spellings: (name: string) => string[]): Post | undefined {
  const destinations = destinationsOf(link)
  const found = link.paths.flatMap((file) =>
    destinations.flatMap(({ posts, index }) => {
      const name = posts.folder.nameOf(file)
      return name === undefined ? [] : spellings(name).flatMap((spelling) => index.named(spelling) ?? [])
    }),
  )
  return found[0]
}

function namesFor(name: string, looksLikeFolder: boolean): string[] {
  const bare = name.replace(/\.html?$/i, '')
  const folder = bare.replace(/(?:^|\/)index$/, '')
  const asFolder = FOLDER_PAGES.map((page) => path.posix.join(folder, page))
  const names = looksLikeFolder ? [...asFolder, bare] : [bare, ...asFolder]
  return names.flatMap((each) => [`${each}.md`, `${each}.markdown`])
}

/** The post that a browser would come to from this one's page. MkDocs gives that page a slash at its end. */
function postBesideRoute(link: Link): Post | undefined {
  const { route } = link.post
  const routes = [route.replace(/[^/]*$/, ''), `${route}/`].map((base) =>
    path.posix.join(base, link.target).replace(PAGE_ENDING, ''),
  )
  return routes.flatMap((each) => destinationsOf(link).flatMap(({ index }) => index.atRoute(each) ?? []))[0]
}

function toPost({ suffix, posts, onAnchor }: Link, target: Post): Resolution {
  const owner = posts.ownerOf(target)
  const prefixed = suffix.replace(/#(.*)/s, (whole, fragment) =>
    readFragment(fragment).id ? `#${owner.pipeline.settings.idPrefix}${fragment}` : whole,
  )
  return withAnchor(owner.hrefOf(target) + prefixed, target, onAnchor)
}

function noPost(link: Link): Resolution {
  const { address, paths } = link
  const destinations = destinationsOf(link)
  const holder = destinations.find(({ posts }) => posts.folder.nameOf(paths[0] ?? ''))
  const { posts, index } = holder ?? link
  return missing({ folder: posts.folder, paths, address, what: 'post', known: index.published.map(({ name }) => name) })
}

/** A hidden post may link to another, since neither is built. */
function isDraftFor({ post }: Link, target: Post): boolean {
  return !target.isPublished && post.isPublished
}

function draftMessage({ file }: Post): string {
  return `${file} is a draft, so the link would be broken. Publish it, or remove the link.`
}
