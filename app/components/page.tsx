import type { ReactNode } from 'react'
import { components, snippets } from '../../components/registry.ts'
import { type Description, describeComponents, describeProps } from '../../lib/config/describe.ts'
import { pageMetadata } from '../_content/metadata.ts'
import { Contents } from '../_furniture/contents.tsx'
import { elements, Table } from '../_furniture/elements.tsx'

export const metadata = pageMetadata('/components/', 'Components')

export default function Gallery(): ReactNode {
  const all = describeComponents(components)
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

function Entry({ tag, description, example, props, slots }: Description): ReactNode {
  const slotNames = Object.entries(slots).map(([name, { required }]) => (required ? `${name} (required)` : name))
  // Longer than any fence in the example.
  const fence = '~'.repeat((example?.length ?? 0) + 3)
  return (
    <>
      <elements.h2 id={tag}>{tag}</elements.h2>
      {description && <p>{description}</p>}
      <Props schema={props} />
      {slotNames.length > 0 && <p>Slots: {slotNames.join(', ')}.</p>}
      {example && <snippets.MarkdownWithComponents source={`${fence}html\n${example}\n${fence}`} />}
      {example && <snippets.MarkdownWithComponents source={example} file={`the example of ${tag}`} />}
    </>
  )
}

function Props({ schema }: { schema: Description['props'] }): ReactNode {
  const props = describeProps(schema)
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
        {props.map((prop) => (
          <tr key={prop.name}>
            <td>
              <code>{prop.name}</code>
            </td>
            <td>{prop.type}</td>
            <td>
              {prop.description} {prop.required && <b>Required.</b>} {prop.default && `Default: ${prop.default}.`}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
