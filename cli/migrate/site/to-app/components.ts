import path from 'node:path'
import type { ComponentDefinition } from 'markdown-with-components'
import * as readyMade from 'markdown-with-components/components'
import type { ZodObject } from 'zod'
import { placeholder, todo } from '../../../../templates/migrated/components/placeholders.tsx'
import { count } from '../../../terminal.ts'
import { keyOf } from '../../schemas.ts'
import type { ComponentUsage } from '../../usage.ts'
import { shown } from '../files.ts'
import type { Site } from '../site.ts'

interface OwnComponents {
  /** Of the app's `components/old-site.ts`. */
  source: string
  /** All that the app registers. */
  definitions: Record<string, ComponentDefinition>
}

/** A placeholder for each component of the old site, unless the ready-made one of its name takes all its uses. */
export function ownComponents({ usage, leftovers }: Site): OwnComponents {
  const inline = usage.inlineComponents()
  const definitions: Record<string, ComponentDefinition> = { ...readyMade, todo }
  const lines: string[] = []
  for (const [name, component] of [...usage.components].sort(([a], [b]) => a.localeCompare(b, 'en'))) {
    if (takesAllUses(definitions[name], component)) continue
    const display = inline.has(component) ? 'inline' : 'block'
    const args = [component.written, display, ...component.slots] as const
    definitions[name] = placeholder(...args)
    lines.push(`  ${keyOf(name)}: placeholder(${args.map((text) => `'${text}'`).join(', ')}),\n`)
    const from = component.source?.from
    const origin = from ? `, from ${path.isAbsolute(from) ? shown(from) : from}` : ''
    leftovers.add('component', `<x-${name}>${origin}, with ${count(component.uses.length, 'use')}`)
  }
  const source = `import { ${lines.length ? 'placeholder, ' : ''}todo } from './placeholders.tsx'

/** The tags of the old site. Put a definition in each placeholder's place. */
export const oldSite = {
  todo,
${lines.join('')}}
`
  return { source, definitions }
}

function takesAllUses(definition: ComponentDefinition | undefined, { uses, slots, source }: ComponentUsage): boolean {
  if (!definition || slots.size || path.isAbsolute(source?.from ?? '')) return false
  const schema = definition.props as ZodObject | undefined
  return uses.every((props) => (schema?.strict ? schema.strict().safeParse(props).success : !Object.keys(props).length))
}
