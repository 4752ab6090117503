import type { ComponentDefinition } from '../../shared/config/define-component.ts'
import type { RegisteredComponent } from '../../shared/config/registry.ts'
import type { Settings } from '../../shared/config/settings.ts'
import { propsOf } from './props.ts'

const TAGS = `Write Markdown. You may use the tags below in it, and no others.

- Write \`<x-name prop="text">body</x-name>\`, or \`<x-name prop="text" />\` with no body. Close every tag.
- Put each value in straight double quotes. For a list or an object, put a colon before the name: \`:prop="[1, 'a']"\`.`

/** Where tags are live and what their bodies hold, for each value of `parse`. */
const PLACES = {
  everywhere: `- A body is Markdown. A slot is \`<x-slot:name>…</x-slot>\` in the body.
- A tag inside backticks or a code fence is only shown, so write none there that is meant to work.`,
  fences: `- A tag works only inside a code fence whose info is \`html +parse\`. Anywhere else it is only shown.
- A body is HTML, not Markdown. A slot is \`<x-slot:name>…</x-slot>\` in the body.`,
}

const BODIES = { markdown: '', raw: 'Its body is plain text, not Markdown.', none: 'It takes no body.' }

/** The syntax, then each tag with its description, props, slots and example. */
export function promptFor({ registry, parse }: Settings, definitions: Record<string, ComponentDefinition>): string {
  if (!registry.size) return 'Write Markdown.\n'
  // The registry has the same order, under the names as they are written.
  const described = Object.values(definitions)
  const tags = [...registry].map(([name, component], index) => {
    const { description, example } = described[index] ?? {}
    const isInFence = parse === 'fences' && !!example && !example.includes('+parse')
    return sectionFor(name, component, { description, example: isInFence ? fenced(example, 'html +parse') : example })
  })
  return `${[`${TAGS}\n${PLACES[parse]}`, ...tags].join('\n\n')}\n`
}

function sectionFor(
  name: string,
  component: RegisteredComponent,
  { description, example }: Pick<ComponentDefinition, 'description' | 'example'>,
): string {
  const notes = [
    description,
    component.display === 'inline' && 'It stands inside a line of text.',
    BODIES[component.body],
  ]
  const slots = [...component.slots].flatMap(([slotName, slot]) => [
    `- slot ${slotName}${slot.required ? ' (required)' : ''}`,
    ...propsOf(slot).map((line) => `  ${line}`),
  ])
  const parts = [
    `## x-${name}`,
    notes.filter(Boolean).join(' '),
    [...propsOf(component), ...slots].join('\n'),
    example && fenced(example, 'md'),
  ]
  return parts.filter(Boolean).join('\n\n')
}

function fenced(example: string, info: string): string {
  const longest = Math.max(2, ...(example.match(/`+/g) ?? []).map(({ length }) => length))
  const fence = '`'.repeat(longest + 1)
  return `${fence}${info}\n${example.trim()}\n${fence}`
}
