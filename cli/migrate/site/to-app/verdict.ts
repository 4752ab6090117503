// The app's own check, before the app is installed. A test holds the two to the same result.

import path from 'node:path'
import type { ComponentDefinition } from 'markdown-with-components'
import type { Processor } from 'unified'
import {
  createCollection,
  createMarkdown,
  type Diagnostic,
  findPipeline,
  type Pipeline,
  Project,
  slugOf,
} from '../../../../lib/tooling/index.ts'
import { places, syntax } from '../../../../templates/docs/components/rules.ts'
import { MATH } from '../../read-mdx.ts'
import type { Site } from '../site.ts'

/** The slug that the app gives a file of its content, unless that states one. */
export function slugInDocsApp(name: string): string {
  return places.slug({ slug: slugOf(name), frontmatter: {} })
}

function readsMath(this: Processor): void {
  Object.assign(this.data(), { micromarkExtensions: MATH.extensions, fromMarkdownExtensions: MATH.mdastExtensions })
}

/** What the check finds for each published page of the app, by its file. */
export async function checkPages(
  site: Site,
  components: Record<string, ComponentDefinition>,
): Promise<Map<string, Diagnostic[]>> {
  const remarkPlugins = site.usage.needs.has('math') ? [readsMath] : []
  const markdown = createMarkdown({ ...syntax, components, remarkPlugins })
  createCollection({ ...places, markdown, folder: site.content, publicFolder: path.join(site.out, 'public') })
  const project = new Project(findPipeline(markdown) as Pipeline)
  const { published = [] } = (await project.collections[0]?.posts.look()) ?? {}
  const found = new Map<string, Diagnostic[]>()
  for (const { file, source } of published) found.set(path.resolve(file), await project.check(file, source))
  return found
}
