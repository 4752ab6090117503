import { z } from 'zod'
import { closest } from '../../lib/diagnostics/phrasing.ts'
import { readDate } from './date.ts'

// YAML reads `title: 1984` as a number.
const text = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), z.string().trim())

const date = text.transform((written, context) => {
  const result = readDate(written)
  if ('day' in result) return result.day
  context.addIssue({ code: 'custom', message: result.problem })
  return z.NEVER
})

const tags = z
  .preprocess((value) => (typeof value === 'object' ? value : String(value).split(/[,，、]/)), z.array(text))
  .transform((list) => list.filter(Boolean))

const shape = {
  title: text.pipe(z.string().min(1, 'Give the post a title.')),
  date,
  description: text.default(''),
  tags: tags.default([]),
  draft: z.union([z.boolean(), text.pipe(z.stringbool())], 'Write true or false.').default(false),
}

const KEYS = Object.keys(shape)

/** Takes our keys in any letter case, and an empty one as not given. Other keys are the author's, for `$frontmatter`. */
function foldKeys(values: unknown, context: z.RefinementCtx): unknown {
  const entries = Object.entries(values as object)
  const given = entries.map(([key]) => key.toLowerCase())
  const folded = entries.map(([key, value], index): [string, unknown] => {
    const lower = key.toLowerCase()
    const complain = (message: string): void =>
      context.addIssue({ code: 'custom', path: [key], message, continue: true })
    if (KEYS.includes(lower)) {
      if (given.indexOf(lower) !== index) complain(`The post already has a ${lower}. Remove one of the two.`)
      return [lower, value ?? undefined]
    }
    // A misspelt `draft` would publish the post.
    const meant = closest(
      key,
      KEYS.filter((known) => !given.includes(known)),
    )
    if (meant) complain(`Did you mean the key "${meant}"? If not, give the post that key as well.`)
    return [key, value]
  })
  return Object.fromEntries(folded)
}

export const frontmatter = z.preprocess(foldKeys, z.looseObject(shape))

export type Frontmatter = z.output<typeof frontmatter>
