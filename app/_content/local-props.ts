import { AsyncLocalStorage } from 'node:async_hooks'
import type { Markdown } from 'markdown-with-components'
import type { z } from 'zod'
import { fitSize, resolveAddress } from './resolve.ts'

// Plugins never see props, and a schema is not told which file it checks. This carries the file to it.
const currentFile = new AsyncLocalStorage<string | undefined>()

export function knowingItsFile<Frontmatter>(markdown: Markdown<Frontmatter>): Markdown<Frontmatter> {
  const { render, check } = markdown
  markdown.render = (source, options) => currentFile.run(options?.file, render, source, options)
  markdown.check = (source, options) => currentFile.run(options?.file, check, source, options)
  return markdown
}

/** The schema, with the named props resolved like the links and images of a post. An image also gets its size. */
export function withAddresses<Schema extends z.ZodObject>(
  schema: Schema,
  names: { link?: keyof z.output<Schema> & string; image?: keyof z.output<Schema> & string },
): z.ZodType<z.output<Schema>> {
  return schema.transform(async (given, context) => {
    const props: Record<string, unknown> = { ...given }
    for (const kind of ['link', 'image'] as const) {
      const name = names[kind]
      const written = name && props[name]
      if (!name || typeof written !== 'string') continue
      const result = await resolveAddress(written, kind, currentFile.getStore())
      if ('problem' in result) context.addIssue({ code: 'custom', path: [name], message: result.problem })
      else Object.assign(props, { [name]: result.address }, 'width' in schema.shape && fitSize(result, props))
    }
    return props as z.output<Schema>
  })
}
