// Each tool has its own ways to find what an address means. Where ours would not find the same, the address is rewritten.

import path from 'node:path'
import { type Node, percentDecoded, type Range, rangeOf } from '../../../lib/tooling/index.ts'
import { Edits } from '../edits.ts'
import { outlineOf } from './converted-text.ts'
import { isFile, isInside, nameIn, PAGE_FILE, relativeAddress } from './files.ts'
import type { Page } from './page.ts'
import type { Site } from './site.ts'

/** Another site's, a place in the same page, or one that holds an echo. */
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/|[#?]|$)|\{\{/i
/** The value of `href="…"`, `src="…"` or `poster="…"` */
const IN_ATTRIBUTE = /(?<=\s(?:href|src|poster)=(["']))(?:(?!\1).)+/g
/** What a server adds to a page's route: `/`, `.html` or `/index.html`. */
const ROUTE_ENDING = /(?:\/index)?(?:\.html?|\.mdx?)?\/?$/i

/** The addresses of a whole site, by which those in its pages are mended. */
export class Links {
  readonly #site: Site
  readonly #byFile: Map<string, Page>
  readonly #byRoute: Map<string, Page>
  /** The routes that are no page's, and lead somewhere all the same. */
  readonly #otherRoutes: Set<string>

  constructor(site: Site, pages: Page[], otherRoutes: string[]) {
    this.#site = site
    this.#byFile = new Map(pages.map((page) => [page.file.replace(PAGE_FILE, ''), page]))
    this.#byRoute = new Map(pages.map((page) => [bare(page.route), page]))
    this.#otherRoutes = new Set(['', ...otherRoutes.map(bare)])
  }

  /** A converted text with its addresses mended. */
  mend(text: string, page: Page): string {
    const edits = new Edits(text)
    for (const range of outlineOf(text).nodes.flatMap((node) => addressesIn(node, text))) {
      // Docusaurus takes what follows this scheme as it is.
      const address = edits.slice(range).replace(/^pathname:\/\//, '')
      if (NOT_A_PATH.test(address)) continue
      const [, target = '', suffix = ''] = /^([^#?]*)(.*)$/s.exec(address) ?? []
      const mended = this.#mended(percentDecoded(target), page)
      edits.replace(range, mended === undefined ? address : mended.replace(/[\s()]/g, asPercent) + suffix)
    }
    return edits.apply()
  }

  /** Returns undefined where the address can stay. */
  #mended(target: string, page: Page): string | undefined {
    const { root, plan } = this.#site
    const beside = target.startsWith('/') ? undefined : path.resolve(path.dirname(page.file), target)
    const elsewhere = [path.join(root, target), path.join(plan.home, target.replace(/^@site\//, ''))]
    const route = this.#routeOf(target, page)

    const [namedBeside, ...namedElsewhere] = [beside, ...elsewhere].map((file) => this.#pageAt(file))
    if (PAGE_FILE.test(target)) {
      if (namedBeside && /\.mdx?$/.test(target)) return undefined
      const found = namedBeside ?? namedElsewhere.find(Boolean) ?? this.#byRoute.get(bare(route))
      return found && this.#wayTo(found, page)
    }
    const atRoute = this.#byRoute.get(bare(route))
    if (!beside) return atRoute ? this.#ifChanged(route, target) : this.#fromRoot(route, target, page)
    if (isFile(beside)) return this.#toFile(beside, target, page)
    if (atRoute) return atRoute === namedBeside ? undefined : this.#wayTo(atRoute, page)
    if (this.#isPublic(route)) return route
    const file = elsewhere.find(isFile)
    return file && this.#toFile(file, target, page)
  }

  /** Where a browser took the address on the old site, less the base path. */
  #routeOf(target: string, page: Page): string {
    const { ending, about } = this.#site.plan
    const { basePath } = about
    if (target.startsWith('/'))
      return basePath && target.startsWith(`${basePath}/`) && !this.#byRoute.has(bare(target))
        ? target.slice(basePath.length)
        : target
    const endsInSlash = ending === '/' || /^(?:index|readme)$/i.test(path.parse(page.file).name)
    return path.posix.join(endsInSlash ? page.route : path.posix.dirname(page.route), target)
  }

  #fromRoot(route: string, target: string, page: Page): string | undefined {
    if (this.#isPublic(route) || this.#otherRoutes.has(bare(route))) return this.#ifChanged(route, target)
    const file = path.join(this.#site.root, route)
    if (isFile(file)) return this.#toFile(file, target, page)
    // A check takes such an address for one of the app's own pages. Under `--out` it may well be.
    if (this.#site.isApp) page.warn(page.lineWith(target), `${target} leads to nothing that came over.`, 'link')
    return undefined
  }

  #toFile(file: string, target: string, page: Page): string | undefined {
    const site = this.#site
    const served = site.isApp && site.plan.publicFolders.find((folder) => isInside(folder, file))
    if (served) return `/${nameIn(served, file)}`
    if (site.roleOf(file) === 'left out') return undefined
    const address = relativeAddress(site.outputOf(page.file), site.keep(file))
    return path.posix.normalize(address) === path.posix.normalize(target) ? undefined : address
  }

  #pageAt(file: string | undefined): Page | undefined {
    const name = file?.replace(PAGE_FILE, '').replace(/\.html?$/, '')
    return name ? (this.#byFile.get(name) ?? this.#byFile.get(path.join(name, 'index'))) : undefined
  }

  #wayTo(target: Page, from: Page): string {
    return relativeAddress(this.#site.outputOf(from.file), this.#site.outputOf(target.file))
  }

  #isPublic(route: string): boolean {
    const names = [route, `${route}/index.html`]
    return this.#site.plan.publicFolders.some((folder) => names.some((name) => isFile(path.join(folder, name))))
  }

  #ifChanged(route: string, target: string): string | undefined {
    return route === target ? undefined : route
  }
}

const bare = (route: string): string => route.replace(ROUTE_ENDING, '')
const asPercent = (sign: string): string => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`

/** Where a node has addresses written. */
function addressesIn(node: Node, text: string): Range[] {
  const { start, end } = rangeOf(node)
  const written = text.slice(start, end)
  if (node.type === 'html' || (node.type === 'span' && node.span.type === 'tag'))
    return [...written.matchAll(IN_ATTRIBUTE)].map(({ 0: value, index }) => ({
      start: start + index,
      end: start + index + value.length,
    }))
  if (!('url' in node) || !node.url) return []
  const before = node.type === 'definition' ? written.indexOf(']:') : written.lastIndexOf('](')
  const index = before === -1 ? -1 : written.indexOf(node.url, before)
  return index === -1 ? [] : [{ start: start + index, end: start + index + node.url.length }]
}
