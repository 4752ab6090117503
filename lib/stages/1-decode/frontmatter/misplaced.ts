import type { Report } from '../../../shared/diagnostics/report.ts'
import { matchAt } from './block.ts'

/** `<!-- … -->` or `{{-- … --}}`, with the white space around it. */
const COMMENT = /\s*(?:<!--.*?-->|\{\{--.*?--\}\})\s*/sy
/** `---` above `title:`, or `+++` above `title =` */
const FENCE_AND_KEY = /---[ \t]*\n[\w-]+:\s|\+\+\+[ \t]*\n[\w-]+[ \t]*=/y

/** Warns of front matter below a comment. It is Markdown there, so it would show, and would hide no draft. */
export function warnOfMisplacedFrontmatter(text: string, report: Report): void {
  let start = 0
  while (matchAt(COMMENT, text, start)) start = COMMENT.lastIndex
  if (!start || !matchAt(FENCE_AND_KEY, text, start)) return
  const message = 'This looks like front matter, but below a comment it is not read, and shows. Move it to the top.'
  report.warn('invalid-frontmatter', message, { start, end: start + '---'.length })
}
