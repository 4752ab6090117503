import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { MarkdownError } from 'markdown-with-components'
import type { SchemaOptions } from 'yaml'
import { decode } from '../../lib/1-decode/decode.ts'
import { checkFrontmatter } from '../../lib/1-decode/frontmatter/check.ts'
import { readFrontmatter } from '../../lib/1-decode/frontmatter/read.ts'
import { toDiagnostics } from '../../lib/diagnostics/format.ts'
import { Lines } from '../../lib/diagnostics/lines.ts'
import { Halt, Report } from '../../lib/diagnostics/report.ts'
import { DEFAULT_LIMITS } from '../../lib/safety/limits.ts'
import { site } from '../../site.config.mjs'
import { slugify } from './addresses.ts'
import { contentFolder, MARKDOWN_FILE } from './files.ts'
import { type Frontmatter, frontmatter } from './frontmatter.ts'

/** What lists, feeds and links need to know of a post. */
export interface Post extends Pick<Frontmatter, 'title' | 'date' | 'description' | 'draft'> {
  /** From the project's root, as diagnostics name it. */
  file: string
  slug: string
  tags: Tag[]
  minutes: number
}

export interface Tag {
  name: string
  slug: string
}

/** None of a post's own keys takes a number, and YAML would make 3.1 of the tag 3.10. */
const NUMBERS_AS_WRITTEN: SchemaOptions = {
  customTags: (types) => types.filter((type) => typeof type === 'string' || !/:(?:int|float)$/.test(type.tag)),
}

/** Runs the library's first stage alone. A post's body is parsed only for its own page, however many pages list it. */
export async function readPost(name: string): Promise<Post> {
  const file = path.relative(process.cwd(), path.join(contentFolder, name))
  const report = new Report()
  let text = ''
  try {
    text = decode(await readFile(/* turbopackIgnore: true */ file), DEFAULT_LIMITS, report)
    const head = readFrontmatter(text, DEFAULT_LIMITS, report, NUMBERS_AS_WRITTEN)
    const values = (await checkFrontmatter(head, frontmatter, report)) as Frontmatter
    if (report.problems.every(({ severity }) => severity !== 'error')) {
      const { title, date, description, draft } = values
      const tags = new Map(values.tags.map((tag) => [slugify(tag), { name: tag, slug: slugify(tag) }]))
      return {
        file,
        slug: slugOf(name),
        title,
        date,
        description,
        draft,
        tags: [...tags.values()],
        minutes: minutesToRead(text.slice(head.end)),
      }
    }
  } catch (error) {
    if (!(error instanceof Halt)) throw error
    report.add(error.problem)
  }
  throw new MarkdownError(toDiagnostics(report.problems, new Lines(text), file))
}

/** `Trips/Oban Bay/index.md` is `trips/oban-bay`. */
function slugOf(name: string): string {
  return name
    .replace(MARKDOWN_FILE, '')
    .replace(/\/index$/i, '')
    .split('/')
    .map(slugify)
    .join('/')
}

/** Chinese and Japanese have no spaces, so two of their characters count as a word. */
function minutesToRead(body: string): number {
  const words = body.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[\p{L}\p{M}\p{N}'’-]+/gu)?.length ?? 0
  return Math.max(1, Math.round(words / site.wordsPerMinute))
}
