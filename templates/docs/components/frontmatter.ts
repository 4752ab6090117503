import { z } from 'zod'

// YAML reads `title: 1984` as a number.
const text = z.union([z.string(), z.number().transform(String)])

const paths = z
  .union([z.string(), z.array(z.string())])
  .transform((given) => [given].flat())

const known = z.looseObject({
  title: text.optional(),
  tabTitle: text.optional(),
  slug: z.string().optional(),
  unlisted: z.boolean().default(false),
  description: text.optional(),
  order: z.number().optional(),
  aliases: paths.default([]),
  draft: z.boolean().default(false),
})

/** `Draft`, `drafts`, `darft` and so on, which would publish the page. */
function isMisspeltDraft(key: string): boolean {
  const letters = [...new Set(key.toLowerCase().replace(/s$/, ''))].sort()
  return key !== 'draft' && letters.join('') === 'adfrt'
}

/** A page's front matter. Other keys are yours, for `{{ $frontmatter.key }}`. */
export const frontmatter = known.superRefine((values, context) => {
  for (const key of Object.keys(values).filter(isMisspeltDraft)) {
    const message = 'Did you mean the key "draft"?'
    context.addIssue({ code: 'custom', path: [key], message })
  }
})

export type Frontmatter = z.output<typeof frontmatter>
