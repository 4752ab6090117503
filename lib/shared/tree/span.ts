import type { Range } from '../diagnostics/diagnostic.ts'

export interface Attribute extends Range {
  name: string
  /** As written, without its quotes; `true` where the attribute is bare. */
  value: string | true
  /** Whether the value stood in straight quotes. */
  isQuoted?: boolean
  /** Set by a plugin rather than written: the value itself, which is not read for echoes or references. */
  given?: unknown
}

export interface Tag extends Range {
  type: 'tag'
  /** A whole tag needs no closing one: it closes itself, or it holds its raw body and closing tag. */
  kind: 'open' | 'close' | 'whole'
  /** After `x-`, in lower case. */
  name: string
  /** Set on a slot's tag: the name in camelCase, or empty where the tag gives none. */
  slot?: string
  attributes: Attribute[]
  raw?: string
  /** Why the tag could not be read. */
  malformed?: string
}

export interface Echo extends Range {
  type: 'echo'
  expression: string
}

/** Syntax that gives plain text, or none: an escaped echo, a comment, a tag that is not live. */
export interface Literal extends Range {
  type: 'literal'
  value: string
}

/** `@verbatim` or `@endverbatim`. */
export interface VerbatimSwitch extends Range {
  type: 'verbatim'
  opens: boolean
}

/** The lines from `@blade` to `@endblade`. */
export interface Template extends Range {
  type: 'template'
  value: string
}

/** A stretch of source that is our syntax, and no Markdown. */
export type Span = Tag | Echo | Literal | VerbatimSwitch | Template

/** Whether a span is a `{{-- comment --}}`. */
export function isComment(span: Span): boolean {
  return span.type === 'literal' && !span.value
}

/** Whether a closing tag matches an opening one. A bare `</x-slot>` matches any slot. */
export function closes(closer: Tag, opener: Tag): boolean {
  if (closer.slot === undefined) return closer.name === opener.name
  return opener.slot !== undefined && (!closer.slot || closer.slot === opener.slot)
}

/** The tag as messages name it. */
export function tagLabel({ name, slot, kind }: Pick<Tag, 'name' | 'slot' | 'kind'>): string {
  const shown = slot ? `slot:${slot}` : name
  return `<${kind === 'close' ? '/' : ''}x-${shown.length > 60 ? `${shown.slice(0, 57)}…` : shown}>`
}
