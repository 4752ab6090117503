import { type Description, describeComponents, describeProps, type Pipeline } from '../lib/tooling/index.ts'
import { paint } from './terminal.ts'

const BODIES = { markdown: 'Markdown body', raw: 'raw body', none: 'no body' }

/** `mdwc components`: prints each registered tag, and gives the exit status. */
export function listComponents({ config }: Pipeline, format: string): number {
  const components = describeComponents(config.components ?? {})
  console.log(
    format === 'json'
      ? JSON.stringify(components, null, 2)
      : components.map(show).join('\n\n') || 'No component is registered.',
  )
  return 0
}

function show({ tag, display, children, description, props, slots }: Description): string {
  return [
    `${paint(process.stdout, 'bold', `<${tag}>`)}  ${paint(process.stdout, 'dim', `${display}, ${BODIES[children]}`)}`,
    ...(description ? [`  ${description}`] : []),
    ...showProps(props, '    '),
    ...Object.entries(slots).flatMap(([name, slot]) => [
      `    <x-slot:${name}>${slot.required ? '  required' : ''}`,
      ...showProps(slot.props, '      '),
    ]),
  ].join('\n')
}

function showProps(schema: Description['props'], indent: string): string[] {
  const props = describeProps(schema)
  const width = Math.max(0, ...props.map(({ name }) => name.length))
  const lines = props.map(({ name, type, required, default: fallback, description }) => {
    const facts = [type, required && 'required', fallback && `default ${fallback}`].filter(Boolean).join(', ')
    return `${indent}${name.padEnd(width)}  ${facts}${description ? `  ${paint(process.stdout, 'dim', description)}` : ''}`
  })
  return schema.additionalProperties ? [...lines, `${indent}any other attribute`] : lines
}
