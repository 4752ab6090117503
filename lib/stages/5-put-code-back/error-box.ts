import { createElement, type ReactElement, type ReactNode } from 'react'
import type { Diagnostic } from '../../shared/diagnostics/diagnostic.ts'

/** What `onError: 'inline'` shows in the place of a broken tag: its errors, then its body. All of it is text or content. */
export function errorBox(
  display: 'block' | 'inline',
  errors: readonly Diagnostic[],
  body: ReactNode[],
  key?: string | null,
): ReactElement {
  const messages = errors.map(({ line, column, message }) =>
    createElement('mark', null, `Line ${line}:${column}: ${message} `),
  )
  return createElement(
    display === 'block' ? 'div' : 'span',
    { key, 'data-markdown-error': errors[0]?.code },
    ...messages,
    ...body,
  )
}

/** What `onError: 'quiet'` shows in the place of a broken tag. */
export function bodyAlone(display: 'block' | 'inline', body: ReactNode[], key?: string | null): ReactElement | null {
  const isEmpty = body.every((part) => part === undefined)
  return isEmpty ? null : createElement(display === 'block' ? 'div' : 'span', { key }, ...body)
}
