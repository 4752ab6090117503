import type { Root } from 'mdast'
import type { PluggableList, Processor } from 'unified'
import { z } from 'zod'
import type { Pipeline } from '../../lib/tooling/index.ts'
import { createPipeline, DOCUMENT_START, isError, walk } from '../../lib/tooling/index.ts'
import type { FileConversion } from './file-conversion.ts'
import { MATH } from './read-mdx.ts'
import type { Usage } from './usage.ts'

/**
 * Renders the result, and holds it against MDX's tree. The two lay out blocks by different rules, and whatever the edits
 * did not make up for must not pass in silence.
 */
export async function verify(conversion: FileConversion, output: string, hasMath: boolean): Promise<void> {
  const found = { components: 0, fences: 0, hasFootnotes: false }
  function counting(this: Processor): (tree: Root) => void {
    if (hasMath)
      Object.assign(this.data(), { micromarkExtensions: MATH.extensions, fromMarkdownExtensions: MATH.mdastExtensions })
    return (tree) =>
      walk(tree, (node) => {
        if (node.type === 'component' && !node.name.startsWith('slot')) found.components++
        if (node.type === 'code') found.fences++
        found.hasFootnotes ||= node.type === 'footnoteDefinition'
      })
  }
  const pipeline = lenientPipeline(conversion.usage, [counting])
  // As for a partial, every variable is unknown, so each echo stays as typed.
  const { text, diagnostics } = await pipeline.render(output, { isPartial: true })

  const letters = (words: string): string => words.replace(found.hasFootnotes ? /[\s\d]/g : /\s/g, '')
  const sorted = (words: string): string => [...letters(words)].sort().join('')
  const { texts, components: wanted, fences } = conversion.expected
  const [error] = diagnostics.filter(isError)
  // Slots and footnotes change places, so the order is not compared.
  const isSame =
    sorted(text) === sorted(texts.map((part) => part.text).join('')) &&
    found.components === wanted &&
    found.fences === fences
  if (isSame && !error) return
  const shown = letters(text)
  const place = texts.find((part) => !shown.includes(letters(part.text))) ?? DOCUMENT_START
  const detail = error ? `On line ${error.line} of the result: ${error.message}` : 'Its text, tags or code differ.'
  conversion.report.error(
    'foreign-syntax',
    `This file does not come out as it does in MDX. ${detail} Compare the two pages, and mend the result by hand.`,
    place,
  )
}

/** A pipeline that takes every component that the files use, with any props. */
export function lenientPipeline(usage: Usage, remarkPlugins: PluggableList): Pipeline {
  const inline = usage.inlineComponents()
  const components = [...usage.readyMade, ...usage.components.keys()].map((name) => {
    const component = usage.components.get(name)
    const slots = Object.fromEntries([...(component?.slots ?? [])].map((slot) => [slot, {}]))
    const isInline = component ? inline.has(component) : name === 'kbd'
    return [name, { component: () => null, props: z.looseObject({}), slots, display: isInline ? 'inline' : 'block' }]
  })
  const config = { html: 'allow', onError: 'inline', headingIds: true, cache: false } as const
  return createPipeline({
    ...config,
    components: Object.fromEntries(components),
    logic: { partials: () => '' },
    remarkPlugins,
  })
}
