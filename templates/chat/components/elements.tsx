import type { ComponentProps, ReactNode } from 'react'

/** A link that leaves the page opens a new tab, so the answer goes on. */
export function Link(props: ComponentProps<'a'>): ReactNode {
  if (props.href?.startsWith('#')) return <a {...props} />
  return <a {...props} target="_blank" rel="noreferrer" />
}

/** A wide table scrolls by itself, by keyboard too. */
export function Table(props: ComponentProps<'table'>): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <div className="scrolls" tabIndex={0}>
      <table {...props} />
    </div>
  )
}
