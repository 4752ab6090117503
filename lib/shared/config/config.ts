import type { Options as ToHastOptions } from 'mdast-util-to-hast'
import type { ReactNode } from 'react'
import type { PluggableList } from 'unified'
import type { $ZodType } from 'zod/v4/core'
import type { ContentFunction } from '../data/expression/evaluate.ts'
import type { Limits } from '../safety/limits.ts'
import type { AllowList } from '../safety/sanitizer.ts'
import type { ComponentDefinition } from './define-component.ts'
import type { Elements } from './elements.ts'

/**
 * Renders a code block, its `<pre>` included. `meta` is the fence's info after the language.
 * Return `undefined` to leave a block plain.
 */
export type Highlighter = (
  code: string,
  language: string | undefined,
  meta: string | undefined,
) => ReactNode | Promise<ReactNode>

type PartialSource = string | Uint8Array | undefined

/** What conditions, loops and includes can reach. */
export interface LogicOptions {
  /** By the name that content calls. Their arguments come from content, so they must check them. None may be async. */
  functions?: Record<string, ContentFunction>
  /** For `@include`: sources by name, or a function from a name to one. The name comes from content. */
  partials?: Record<string, PartialSource> | ((name: string) => PartialSource | Promise<PartialSource>)
}

/** The options of `createMarkdown`. */
export interface MarkdownConfig<Frontmatter = Record<string, unknown>, Data = object> {
  /**
   * Keyed by the name after `x-`.
   * @default {}
   */
  components?: Record<string, ComponentDefinition>
  /**
   * Where tags are live: anywhere outside code, or in `+parse` fences alone.
   * @default 'everywhere'
   */
  parse?: 'everywhere' | 'fences'
  /**
   * What becomes of raw HTML. Use `'allow'` only for content that you trust like code.
   * @default 'sanitize'
   */
  html?: 'sanitize' | 'allow' | 'escape' | 'strip'
  /**
   * What the sanitiser lets through on top of GitHub's allow-list.
   * @default {}
   */
  sanitize?: AllowList
  /**
   * `'text'` shows an element that is not allowed, or an `x-` tag that is not registered, as typed and with no diagnostic.
   * @default 'report'
   */
  unknownTags?: 'report' | 'text'
  /**
   * `'inline'` renders the page all the same, with each broken tag marked and its body kept. `'quiet'` shows the body alone.
   * @default 'throw'
   */
  onError?: 'throw' | 'inline' | 'quiet'
  /**
   * Asked of each address in content that passed the sanitiser. `kind` is `'image'` for all that a browser would load by
   * itself. One that it refuses is dropped, with a warning. Its answers may be cached.
   */
  allowAddress?: (address: string, kind: 'link' | 'image') => boolean
  /**
   * Tables, task lists, strikethrough, autolinks and footnotes. With `{ singleTilde: false }`, only `~~a~~` is struck.
   * @default true
   */
  gfm?: boolean | { singleTilde?: boolean }
  /**
   * Whether to read front matter, or a zod schema that checks and types it.
   * @default true
   */
  frontmatter?: boolean | $ZodType<Frontmatter>
  /** A zod schema that types and checks `data`. Content sees its output. */
  data?: $ZodType<object, Data>
  /**
   * Blade's conditions, loops, includes and operators.
   * @default false
   */
  logic?: boolean | LogicOptions
  /** The name of the component that `> [!NOTE]` and its kin become. It gets the kind as its `type`, and any `title`. */
  alerts?: string
  /**
   * Whether `## Fares {#cost}` sets the heading's id.
   * @default false
   */
  headingIds?: boolean
  /** Without one, a code block is `<pre><code class="language-…">`. */
  highlight?: Highlighter
  /**
   * Replacements for HTML elements: `{ a: Link }`.
   * @default {}
   */
  elements?: Elements
  /** @default [] */
  remarkPlugins?: PluggableList
  /**
   * As in react-markdown: `handlers` for the nodes that remark plugins add, and the labels of footnotes.
   * @default {}
   */
  remarkRehypeOptions?: Pick<ToHastOptions, 'handlers' | 'footnoteLabel' | 'footnoteBackLabel'>
  /** @default [] */
  rehypePlugins?: PluggableList
  /**
   * Goes on every id and on the in-page links to it.
   * @default ''
   */
  idPrefix?: string
  limits?: Partial<Limits>
  /** `native`, from `markdown-with-components/native`, gives the same results sooner. The default is micromark alone. */
  engine?: { read(...parts: never[]): unknown }
  /**
   * Whether to keep parsed documents for the next render of the same source, or how much memory they may take.
   * @default { maxBytes: 67_108_864 }
   */
  cache?: boolean | { maxBytes: number }
}
