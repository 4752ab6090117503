import { type ComponentDefinition, createMarkdown } from 'markdown-with-components'
import type { ReactNode } from 'react'
import { z } from 'zod'
import { elements, Table } from '../../components/elements.tsx'
import { components, config } from '../../components/registry.ts'
import { Contents } from '../_furniture/contents.tsx'
import { pageMetadata } from '../_site/metadata.ts'
import './gallery.css'

type Schema = z.core.JSONSchema.BaseSchema

const snippets = createMarkdown({ ...config, frontmatter: false })

export const metadata = pageMetadata('/components/', 'Components')

export default function Gallery(): ReactNode {
  const all = Object.entries<ComponentDefinition>(components).map(([name, definition]) => ({
    tag: `x-${name}`,
    ...definition,
  }))
  all.sort((a, b) => a.tag.localeCompare(b.tag, 'en'))
  return (
    <div className="with-contents">
      <header className="page-head">
        <h1>Components</h1>
        <p className="lead">Every tag that a post can use. This page is made from the registry.</p>
      </header>
      <Contents headings={all.map(({ tag }) => ({ depth: 2, id: tag, text: tag }))} />
      <div className="prose">
        {all.map((component) => (
          <Entry key={component.tag} {...component} />
        ))}
      </div>
    </div>
  )
}

function Entry({ tag, description, example, props, slots = {} }: ComponentDefinition & { tag: string }): ReactNode {
  const slotNames = Object.entries(slots).map(([name, { required }]) => (required ? `${name} (required)` : name))
  // Longer than any fence in the example.
  const fence = '~'.repeat((example?.length ?? 0) + 3)
  const schema = props && z.toJSONSchema(props, { io: 'input', unrepresentable: 'any' })
  return (
    <>
      <elements.h2 id={tag}>{tag}</elements.h2>
      {description && <p>{description}</p>}
      <Props schema={schema ?? {}} root={schema ?? {}} />
      {slotNames.length > 0 && <p>Slots: {slotNames.join(', ')}.</p>}
      {example && <snippets.MarkdownWithComponents source={`${fence}html\n${example}\n${fence}`} />}
      {example && <snippets.MarkdownWithComponents source={example} file={`the example of ${tag}`} />}
    </>
  )
}

function resolved(schema: Schema | boolean, root: Schema): Schema {
  const own = typeof schema === 'object' ? schema : {}
  return { ...root.$defs?.[own.$ref?.split('/').at(-1) ?? ''], ...own }
}

function typeOf(schema: Schema, root: Schema): string {
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const])
  const options = (schema.anyOf ?? schema.oneOf)?.map((option) => typeOf(resolved(option, root), root))
  return (choices?.map((choice) => JSON.stringify(choice)) ?? options ?? [schema.type ?? 'any']).join(' | ')
}

/** A union or an intersection gets a table for each of its parts. */
function Props({ schema, root }: { schema: Schema; root: Schema }): ReactNode {
  const { properties = {}, required = [], anyOf, oneOf, allOf } = resolved(schema, root)
  const parts = anyOf ?? oneOf ?? allOf
  if (parts) return parts.map((part) => <Props key={JSON.stringify(part)} schema={part} root={root} />)
  const props = Object.entries(properties).map(([name, prop]) => ({ name, prop: resolved(prop, root) }))
  if (!props.length) return <p>It takes no props.</p>
  return (
    <Table className="props">
      <thead>
        <tr>
          <th>Prop</th>
          <th>Type</th>
          <th>Meaning</th>
        </tr>
      </thead>
      <tbody>
        {props.map(({ name, prop }) => (
          <tr key={name}>
            <td>
              <code>{name}</code>
            </td>
            <td>{typeOf(prop, root)}</td>
            <td>
              {prop.description} {required.includes(name) && <b>Required.</b>}{' '}
              {prop.default !== undefined && `Default: ${JSON.stringify(prop.default)}.`}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
