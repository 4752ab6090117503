import type { ReactNode } from 'react'
import type { AddressKind, ResolvedAddress } from '../shared/addresses/resolve.ts'
import type { Highlighter } from '../shared/config/config.ts'
import type { Diagnostic, Problem } from '../shared/diagnostics/diagnostic.ts'
import type { Heading } from '../stages/4-convert/ids.ts'
import type { Guard } from '../stages/5-put-code-back/assemble.ts'
import type { PartialFiles } from '../stages/logic/partials.ts'
import type { CodeAt } from '../stages/transform/code-files.ts'

/** What comes with a source. */
export interface RenderOptions<Data = object> {
  /** The name to show in diagnostics and to give to plugins. No file is read. */
  file?: string
  /** The values for `{{ $path }}` and `:prop="$path"`. Content can read every own property in it. */
  data?: Data
}

/** What comes with a source that is rendered. */
export interface StreamingOptions<Data = object> extends RenderOptions<Data> {
  /**
   * `true` if the source may be cut anywhere, with more to follow. Its unfinished end then looks finished, or waits.
   * `'ended'` if it may have been cut, and no more will come. Only half a tag, comment or directive is then left out.
   * @default false
   */
  streaming?: boolean | 'ended'
  /** Takes the place of the config's, so that two documents on a page share no id. */
  idPrefix?: string
}

/** A rendered document. */
export interface RenderResult<Frontmatter = Record<string, unknown>> {
  /** With no wrapper element. */
  content: ReactNode
  frontmatter: Frontmatter
  headings: Heading[]
  /** The page as plain text. A component gives its slots and body. */
  text: string
  /** What plugins left in `file.data`. */
  meta: Record<string, unknown>
  /** Warnings, and under `onError: 'inline'` errors too, in source order. */
  diagnostics: Diagnostic[]
}

/** What a list needs of a document. */
export interface ReadResult<Frontmatter = Record<string, unknown>> {
  frontmatter: Frontmatter
  /** Plain text: up to `<!--more-->`, or the first paragraph. */
  excerpt: string
  words: number
  /** Those of the file's encoding and its front matter. */
  diagnostics: Diagnostic[]
}

type Values = Record<string, unknown>

/** Says what an address is on the site. `homes` are the files that it may be relative to, the likeliest first. */
export type AddressResolver = (
  address: string,
  kind: AddressKind,
  homes: readonly (string | undefined)[],
) => ResolvedAddress & { problem?: Pick<Problem, 'severity' | 'message' | 'suggestion'> }

/** What the subpaths add to a render. */
export interface PipelineOptions extends StreamingOptions {
  /** Where a caller keeps a stream's finished parts with their elements. It holds for as long as the data is the same. */
  stream?: { current?: object }
  resolve?: AddressResolver
  partials?: PartialFiles
  /** Reads what a fence's `file=` names. `home` is the file in which the fence stands. */
  readCode?: (address: string, home: string | undefined) => Promise<CodeAt>
  /** Changes the front matter before its schema sees it. `spelled` gives the same with its numbers as they were typed. */
  prepare?: (values: Values, spelled: () => Values) => Values
  /** Whether the render is for finished HTML, in which nothing hydrates. */
  isStatic?: boolean
  /** Renders code blocks in the place of the config's highlighter, and keeps them from rehype plugins. */
  renderBlock?: Highlighter
  /** With it, code stays plain until the highlighter has loaded its language. It is called once that has happened. */
  onLanguageLoaded?: () => void
  /** Takes the place of the config's. */
  onError?: 'inline' | 'quiet'
  /** Takes the place of the server's way to report a component that throws. */
  guard?: Guard
  /** Whether the source is a partial, taken by itself. It then has no front matter, and any variable may be given to it. */
  isPartial?: boolean
}
