import { tagNameForJsx } from '../../lib/tooling/index.ts'
import type { FileConversion } from './file-conversion.ts'
import type { ComponentUsage } from './usage.ts'
import { NeedsPerson } from './values.ts'

/** Whether a name is an HTML element's. As in JSX, that is one in lower case with no dot. */
export function isHtml(name: string): boolean {
  return /^[a-z][^.]*$/.test(name)
}

/** The tag for a component, and the record of its uses. */
export function componentFor(written: string, conversion: FileConversion): { tag: string; component: ComponentUsage } {
  const name = tagNameForJsx(written)
  if (/^(?:x-|slot$|props\.)/.test(name))
    throw new NeedsPerson('No tag can have this name. Give the component another.')
  const source = conversion.imports.get(written.split('.')[0] as string)
  const component = conversion.usage.component(name, written, source)
  const other = component.source
  if (source && other && (source.from !== other.from || source.imported !== other.imported)) {
    const message = `${written} comes from ${source.from} here, and from ${other.from} in another file. Both become <x-${name}>: check that they are one component.`
    if (!conversion.report.problems.some((problem) => problem.message === message)) {
      const start = conversion.edits.text.indexOf(`<${written}`)
      conversion.report.warn('foreign-syntax', message, { start, end: start + written.length + 1 })
    }
  }
  conversion.expected.components++
  return { tag: `x-${name}`, component }
}
