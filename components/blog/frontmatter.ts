import { z } from 'zod'
import { readDate } from './date.ts'
import { otherDate, valueIn, wordsOf } from './other-blogs.ts'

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
  const elsewhere = { date: otherDate(values), description: wordsOf(valueIn(values, 'summary'))[0] }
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
    const meant =
      lower !== 'tag' &&
      KEYS.find((known) => !given.includes(known) && !valueIn(elsewhere, known) && isOneSlip(lower, known))
    if (meant) complain(`Did you mean the key "${meant}"? If not, give the post that key as well.`)
    return [key, value]
  })
  const own = Object.fromEntries(folded)
  return { ...own, date: own.date ?? elsewhere.date, description: own.description ?? elsewhere.description }
}

/** Whether the two differ by one letter, or by two that have changed places. */
function isOneSlip(typed: string, known: string): boolean {
  let same = 0
  while (same < known.length && typed[same] === known[same]) same++
  const a = typed.slice(same)
  const b = known.slice(same)
  return [a.slice(1), a].includes(b.slice(1)) || a.slice(1) === b || `${a[1]}${a[0]}${a.slice(2)}` === b
}

/** Jekyll parts categories by spaces where they are no list. */
function withCategories<Values extends { tags: string[] }>(values: Values): Values {
  const given = valueIn(values, 'categories')
  const categories = typeof given === 'string' ? given.split(given.includes(',') ? ',' : /\s+/) : given
  const more = [categories, valueIn(values, 'category'), valueIn(values, 'tag')]
    .flatMap(wordsOf)
    .map((word) => word.trim())
  return { ...values, tags: [...new Set([...values.tags, ...more.filter(Boolean)])] }
}

export const frontmatter = z.preprocess(foldKeys, z.looseObject(shape)).transform(withCategories)

export type Frontmatter = z.output<typeof frontmatter>
