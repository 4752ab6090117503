import type { Root } from 'mdast'
import type { Processor } from 'unified'
import { z } from 'zod'
import { createPipeline, DOCUMENT_START, isError, walk } from '../../lib/tooling/index.ts'
import type { FileConversion } from './file-conversion.ts'
import { MATH } from './read-mdx.ts'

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
  const inline = conversion.usage.inlineComponents()
  const components = [...conversion.usage.components].map(([name, component]) => {
    const slots = Object.fromEntries([...component.slots].map((slot) => [slot, {}]))
    return [
      name,
      { component: () => null, props: z.looseObject({}), slots, display: inline.has(component) ? 'inline' : 'block' },
    ]
  })
  const config = { components: Object.fromEntries(components), html: 'allow', onError: 'inline', cache: false } as const
  const pipeline = createPipeline({ ...config, logic: { partials: () => '' }, remarkPlugins: [counting] })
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
