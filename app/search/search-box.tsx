'use client'

import { createElement, type ReactNode, useEffect, useState } from 'react'
import { type Hit, search } from './pagefind.ts'

const PAGE = 10

export function SearchBox({ root }: { root: string }): ReactNode {
  const [query, setQuery] = useState('')
  const [most, setMost] = useState(PAGE)
  const [found, setFound] = useState<{ hits: Hit[]; total: number } | 'failed'>()

  // The query lives in the address too, so it can be shared and is still there after Back.
  useEffect(() => setQuery(new URLSearchParams(location.search).get('q') ?? ''), [])

  useEffect(() => {
    if (!query.trim()) return setFound(undefined)
    let isCurrent = true
    const timer = setTimeout(async () => {
      history.replaceState(null, '', `?${new URLSearchParams({ q: query })}`)
      const result = await search(query, root, most).catch(() => 'failed' as const)
      if (isCurrent) setFound(result)
    }, 120)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [query, root, most])

  const { hits = [], total = 0 } = typeof found === 'object' ? found : {}
  const failure =
    process.env.NODE_ENV === 'development'
      ? 'Search works on the exported site: run npm start.'
      : 'The search index could not be loaded.'
  return (
    <search className="search needs-script">
      <input
        type="search"
        aria-label="Search the site"
        placeholder="Search the site"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <p className="dateline" role="status">
        {found === 'failed' ? failure : found && `${total || 'No'} ${total === 1 ? 'page' : 'pages'} found`}
      </p>
      <ol className="post-list">
        {hits.map(({ url, title, excerpt }) => (
          <li key={url}>
            <h2>
              <a href={url}>{title}</a>
            </h2>
            {createElement(
              'p',
              null,
              ...excerpt.map((text, index) => (index % 2 ? createElement('mark', null, text) : text)),
            )}
          </li>
        ))}
      </ol>
      {total > hits.length && (
        <button type="button" onClick={() => setMost(most + PAGE)}>
          Show more
        </button>
      )}
    </search>
  )
}
