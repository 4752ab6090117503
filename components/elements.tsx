import { CodeBlock } from 'markdown-with-components/code-block'
import type { ComponentProps, ElementType, ReactNode } from 'react'

function heading(Level: 'h2' | 'h3' | 'h4'): ElementType {
  return function Heading({ children, ...props }: ComponentProps<'h2'>): ReactNode {
    return (
      <Level {...props}>
        {children}
        {/* The label of the footnotes is there for screen readers alone. */}
        {props.className !== 'sr-only' && (
          // biome-ignore lint/a11y/useAnchorContent: the stylesheet draws the sign, which keeps it out of search results
          <a className="heading-link" href={`#${props.id}`} aria-label="Link to this section" />
        )}
      </Level>
    )
  }
}

function Img({ alt, ...props }: ComponentProps<'img'>): ReactNode {
  return <img alt={alt} loading="lazy" {...props} />
}

export function Table(props: ComponentProps<'table'>): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div className="scrolls" tabIndex={0}>
      <table {...props} />
    </div>
  )
}

/** Markdown makes a header of each cell in the first row. An empty one would name its column to a screen reader as nothing. */
function Th(props: ComponentProps<'th'>): ReactNode {
  return props.children ? <th {...props} /> : <td {...props} />
}

/** The checkbox of a task has no label of its own. */
function Input(props: ComponentProps<'input'>): ReactNode {
  const isTask = props.type === 'checkbox' && props.disabled
  const state = props.defaultChecked ? 'Done' : 'Not done'
  return <input aria-label={isTask ? state : undefined} {...props} />
}

/** The site's replacements for HTML elements in its pages. */
export const elements = {
  h2: heading('h2'),
  h3: heading('h3'),
  h4: heading('h4'),
  pre: CodeBlock,
  img: Img,
  table: Table,
  th: Th,
  input: Input,
}
