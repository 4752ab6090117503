import path from 'node:path'
import { excerptOf } from '../../../lib/tooling/index.ts'
import { foldersAbove } from '../../folders-above.ts'
import { Usage } from '../usage.ts'
import { NeedsPerson } from '../values.ts'
import { filesIn, isInside, nameIn, PAGE_FILE, relativeAddress, shown, textOf } from './files.ts'
import type { Leftovers } from './leftovers.ts'
import type { Plan, Role } from './make.ts'
import type { Survey } from './survey.ts'

/** Markdown that a page includes. */
export interface IncludedFile {
  source: string
  /** The part of it that is included, if not all. */
  text: string | undefined
}

/** Where a site is written: a folder with its own layout, or the docs app. */
export interface Destination {
  folder: string
  isApp: boolean
}

/** Where the app keeps the files that pages take from outside their folder. */
const FROM_OUTSIDE = '_files'

/** A site while it is converted. Its paths are absolute. */
export class Site {
  readonly plan: Plan
  readonly out: string
  readonly isApp: boolean
  /** The folder that holds both what was named and the pages. `--out` mirrors it. */
  readonly folder: string
  /** The folder of the pages. */
  readonly root: string
  /** The collection's folder in the result. */
  readonly content: string
  /** Every file but those under a dot. */
  readonly files: string[]
  readonly leftovers: Leftovers
  readonly usage = new Usage()
  /** By the name that `@include` gets. */
  readonly partials = new Map<string, IncludedFile>()
  /** The files that pages show or link to by a relative path. */
  readonly namedFiles = new Set<string>()
  /** The folders outside the collection from which fences show code. */
  readonly codeFolders = new Set<string>()

  constructor({ folder, files, leftovers }: Survey, plan: Plan, destination: Destination) {
    this.plan = plan
    this.out = destination.folder
    this.isApp = destination.isApp
    this.root = plan.root
    this.folder = foldersAbove(path.join(folder, '_')).find((each) => isInside(each, plan.root)) ?? folder
    this.files = [...new Set([...files, ...filesIn(plan.root)])].filter((file) => !isInside(this.out, file))
    this.leftovers = leftovers
    this.content = this.isApp ? path.join(this.out, 'content') : this.copyOf(plan.root)
  }

  /** What a file is to the old site. Markdown outside the root or among the static files is no page. */
  roleOf(file: string): Role {
    if (isInside(this.root, file)) return this.plan.roleOf(nameIn(this.root, file))
    return PAGE_FILE.test(file) ? 'left out' : 'published'
  }

  /** Where a file's copy goes. Under `--out`, one from outside the site stays where it is. */
  copyOf(file: string): string {
    if (!this.isApp) return isInside(this.folder, file) ? path.join(this.out, path.relative(this.folder, file)) : file
    if (isInside(this.root, file)) return path.join(this.content, this.plan.routeBase, path.relative(this.root, file))
    const segments = nameIn(this.plan.home, file).split('/')
    return path.join(this.content, FROM_OUTSIDE, ...segments.map((segment) => segment.replace(/^\.+/, '_')))
  }

  outputOf(page: string): string {
    return this.copyOf(page).replace(PAGE_FILE, '.md')
  }

  outputOfPartial(name: string): string {
    return path.join(this.content, '_partials', `${name}.md`)
  }

  /** Has a file come over as a partial, or the part of it that a fragment names. Returns the name to include. */
  include(source: string, fragment?: string): string {
    const excerpt = excerptOf(textOf(source), fragment, shown(source))
    if (excerpt.problem) throw new NeedsPerson(excerpt.problem)
    const fromRoot = path.relative(this.root, source).replace(PAGE_FILE, '').split(path.sep)
    const folders = fromRoot.filter((segment) => !/^(?:\.\.|_?partials)$/.test(segment))
    const wanted = [folders.map((segment) => segment.replace(/^\./, '')).join('/'), fragment].filter(Boolean).join('-')
    let name = wanted
    while ((this.partials.get(name)?.source ?? source) !== source) name += '-other'
    this.partials.set(name, { source, text: fragment ? excerpt.code : undefined })
    return name
  }

  /** The `file=` by which the output of `page` shows a file's code. */
  showCode(source: string, fragment: string | undefined, page: string): string {
    const { problem } = excerptOf(textOf(source), fragment, shown(source))
    if (problem) throw new NeedsPerson(problem)
    const target = this.keep(source)
    const address = relativeAddress(this.outputOf(page), target)
    if (/(?:^|\/)\.[^./]/.test(address)) throw new NeedsPerson('A fence reads no file under a dot. Paste the code in.')
    if (!isInside(this.content, target)) this.codeFolders.add(path.dirname(target))
    const whole = fragment ? `${address}#${fragment}` : address
    return /\s/.test(whole) ? `file="${whole}"` : `file=${whole}`
  }

  /** Has a file that a page names come over, and returns where it goes. */
  keep(file: string): string {
    this.namedFiles.add(file)
    return this.keptAt(file)
  }

  /** Markdown that is shown as code gets another ending, or it would be published as a page. */
  keptAt(file: string): string {
    const isCopied = isInside(this.out, this.copyOf(file))
    return isCopied && PAGE_FILE.test(file) ? `${this.copyOf(file)}.txt` : this.copyOf(file)
  }
}
