import { htmlTagNames } from 'html-tag-names'
import { readEcho } from '../../../shared/data/echo.ts'
import type { Clues } from '../../../shared/diagnostics/diagnostic.ts'
import { clip, type Wording } from '../../../shared/diagnostics/phrasing.ts'
import { DIRECTIVES, NAMES_WITH_ARGUMENT } from '../../../shared/directives.ts'
import type { Scanner } from '../../2-parse/scan/scanner.ts'

/** A message, with what an editor needs to convert this very match. */
type Advice = Wording & Clues

/** One construct of another tool. Only what opens a construct is matched, so a pair gives one warning. */
export interface ForeignRule {
  /** Sticky. It takes as much of the construct as stands near its start. */
  pattern: RegExp
  /** What to tell the author, or nothing where the match is prose after all. */
  advice(match: RegExpExecArray, scanner: Scanner): string | Advice | undefined
  /** How an editor can convert every match. */
  construct?: Clues['construct']
  /** Blade's syntax is meant as text wherever ours is. */
  isBlade?: boolean
}

const MIGRATE = '"mdwc migrate" converts a whole MDX file.'
const FOR_CODE = 'For code, write an empty fence with file=./name, in a collection.'
const FOR_TEXT = "For Markdown, move the file to _partials and write @include('name'), with the logic option on."
const FOR_FILES = `${FOR_CODE} ${FOR_TEXT}`
const migrateFrom = (make: string): string => `"mdwc migrate --from ${make}" converts a whole site.`
/** Blade's directives that may have a space before their parentheses. */
const SPACED = `${NAMES_WITH_ARGUMENT}|for|while|switch|extends|section|php`
/** Those that may not. */
const NAMED = 'props|json|js|class|style|checked|selected|disabled|vite|dump|dd|can|cannot|env|auth|guest|lang|each'

/** The name after `x-` for a JSX name: `tabs.tab` for `Tabs.Tab`, `code-block` for `CodeBlock`. */
export function tagNameForJsx(jsxName: string): string {
  return jsxName
    .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3-$2$4')
    .replace(/[_$]/g, '-')
    .toLowerCase()
}

function jsxTag({ 0: written, 1: name = '', index }: RegExpExecArray, scanner: Scanner): string | undefined {
  const isCertain = written.endsWith('/>') || written.includes('={')
  const isShouted = name === name.toUpperCase()
  if (isShouted && (!isCertain || htmlTagNames.includes(name.toLowerCase()))) return undefined
  if (!isCertain && !scanner.text.slice(index, index + 20_000).includes(`</${name}>`)) return undefined
  return `<${clip(name)}> is a JSX tag, which is no component here. Write <x-${clip(tagNameForJsx(name))}>, and register it. ${MIGRATE}`
}

function bladeDirective(name: string, { hasLogic }: Scanner): string {
  if (DIRECTIVES.has(name) && !hasLogic) return `@${name} is shown as text. To run it, turn on the logic option.`
  return `@${clip(name)} is a Blade directive that is not run here, so it is shown as text. Use a component, or work the value out in the page and pass it in data.`
}

function braces({ 1: inside = '', index }: RegExpExecArray, { text, hasLogic }: Scanner): string | Advice | undefined {
  if (readEcho(text, index, hasLogic) || text[index - 1] === '@' || text.startsWith('{{--', index)) return undefined
  if (/^\$|^[\w\\:]+\(/.test(inside)) {
    return hasLogic
      ? 'This echo is shown as typed, since it is no expression that can be read here. Pass the value in data.'
      : 'An echo holds a path alone, so this one is shown as typed. For calls and operators, turn on the logic option.'
  }
  const [, path] = /^\.?([a-z_][\w.]*)\s*(?:\||$)/i.exec(inside) ?? []
  const isValue = path ? /[.|]/.test(inside) : /^(["']).*\1\s*\|/.test(inside)
  // A lone word is a blank to fill in, and `${{ secrets.KEY }}` is about a workflow.
  if (!isValue || text[index - 1] === '$') return undefined
  const ours = path?.replace(/^(?:page|Params)\./, 'frontmatter.') ?? 'path'
  const message = `This is a Liquid or Hugo value, which is shown as typed. Write {{ $${clip(ours)} }}, with no filter, or @{{ to keep the braces.`
  return { message, construct: 'value', suggestion: `$${ours}` }
}

/** The rules, by the character that each construct starts with. */
export const RULES: Record<string, ForeignRule[]> = {
  i: [
    {
      // import Chart from './chart'
      pattern:
        /import\s+(?:(?:[\w$]+\s*,?\s*)?(?:\{[^{}]{0,2000}\}\s*|\*\s*as\s+[\w$]+\s+)?from\s*)?(["'])[^"'\n]+\1;?(?=[ \t]*(?:\n|$))/y,
      advice: () => `This is an MDX import, which is shown as text. Remove it, and register the component. ${MIGRATE}`,
      construct: 'MDX import',
    },
  ],
  e: [
    {
      // export const year = 2026
      pattern:
        /export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*=|[{[])|(?:async\s+)?function\s+[\w$]+\s*\(|default\s+(?:function|[({]|[\w$]+;?[ \t]*(?=\n|$))|\{|\*\s*from).*/y,
      advice: () => `This is an MDX export, which is shown as text. Put values in the front matter. ${MIGRATE}`,
    },
  ],
  ':': [
    {
      // :::tip
      pattern: /:{3,} ?([a-z][\w-]*).*/iy,
      advice: ([, name = '']) =>
        `:::${clip(name)} is shown as text. Write a component such as <x-callout>, or add remark-directive to remarkPlugins.`,
    },
  ],
  '!': [
    {
      // !!! note "Title"
      pattern: /!!! ([a-z][\w-]*)(?: [a-z][\w -]*)?(?: +".*")?[ \t]*(?=\n|$)/iy,
      advice: () =>
        `This is an admonition of MkDocs, which is shown as text. Write <x-callout>. ${migrateFrom('mkdocs')}`,
    },
  ],
  '?': [
    {
      // ???+ note "Title"
      pattern: /\?\?\?\+? [a-z][\w-]*(?: +".*")?[ \t]*(?=\n|$)/iy,
      advice: () =>
        `This is a folded block of MkDocs, which is shown as text. Write <x-details title="…">. ${migrateFrom('mkdocs')}`,
    },
  ],
  '=': [
    {
      // === "Tab"
      pattern: /===[!+]{0,2} +".*"/y,
      advice: () =>
        `This is a tab of MkDocs, which is shown as text. Write <x-tab label="…"> in <x-tabs>. ${migrateFrom('mkdocs')}`,
    },
  ],
  '-': [
    {
      // --8<-- "a.md"
      pattern: /--8<--.*/y,
      advice: () => `This is a snippet of MkDocs, which is shown as text. ${FOR_FILES} ${migrateFrom('mkdocs')}`,
    },
  ],
  '[': [
    {
      // [[toc]], [[_TOC_]] or [TOC]
      pattern: /(?:\[\[(?:toc|TOC|_TOC_)\]\]|\[TOC\])(?=[ \t]*(?:\n|$))/y,
      advice: () =>
        'This marks a table of contents, and is shown as text. Remove it, and list the headings that render() gives.',
    },
  ],
  '<': [
    {
      // <<< ./a.ts
      pattern: /(?<=^[ \t>]{0,40})<<< ?(?:@|[\w.-]*\/|[\w-]+\.\w).*/my,
      advice: () => `This is a snippet of VitePress, which is shown as text. ${FOR_CODE} ${migrateFrom('vitepress')}`,
    },
    {
      // <!--@include: ./a.md-->
      pattern: /<!--\s*@include:.{0,500}?-->/y,
      advice: () => `This is an include of VitePress, which is a comment here. ${FOR_TEXT} ${migrateFrom('vitepress')}`,
    },
    {
      // <Tabs.Tab label="a">
      pattern: /<([A-Z][\w$]*(?:\.[\w$]+)*)(?=[\s/>])(?:=>|[^<>]){0,2000}>?/y,
      advice: jsxTag,
      construct: 'MDX',
    },
    {
      // <img width={100}>
      pattern: /<(?!x-)[a-z][\w-]*\s[^<>{]{0,300}?([\w-]+)=\{(?!\{\s*\$)[^<>]{0,2000}>?/y,
      advice: ([, name = '']) =>
        `Braces hold no value here as they do in JSX. Write ${clip(name)}="…", as in HTML. ${MIGRATE}`,
      construct: 'MDX',
    },
  ],
  '{': [
    {
      // {/* a comment */}
      pattern: /\{\s?\/\*(?:[\s\S]{0,2000}?\*\/\s?\})?/y,
      advice: () => `This is an MDX comment, which is published here. Write {{-- … --}}. ${MIGRATE}`,
      construct: 'MDX',
    },
    {
      // {{< figure src="a" >}}
      pattern: /\{\{([<%])-?\s*([\w-]+)(?:.{0,2000}?[>%]\}\})?/y,
      advice: ([, , name = '']) =>
        `This is a Hugo shortcode, which is shown as text. Write <x-${clip(name)} />, and register it.`,
      construct: 'tag',
    },
    {
      // {% callout %}
      pattern: /\{%-?\s*(?!end|els)([a-z$#.][\w.-]*)(?:.{0,2000}?%\})?/iy,
      advice([, name = '']) {
        const { message, ...clues } = liquidAdvice(name)
        return { message: `This is a Liquid or Markdoc tag, which is shown as text. ${message}`, ...clues }
      },
    },
    {
      // {: .note}
      pattern: /\{:\s?[.#]?[a-z][^{}\n]{0,200}\}/y,
      advice: () => "This is one of Jekyll's attribute lists, which is shown as text. Use HTML or a component.",
    },
    {
      // {!! $html !!}
      pattern: /\{!!(?:.{0,2000}?!!\})?/y,
      advice: () =>
        '{!! … !!} is shown as typed, since a value never becomes markup. Write {{ $path }} for text, or use a component.',
      isBlade: true,
    },
    // {{ page.title | upcase }}
    { pattern: /\{\{-?\s*((?:[^{}]|\{(?!\{)|\}(?!\})){1,500}?)\s*-?\}\}/y, advice: braces, isBlade: true },
    {
      // {' '}, {props.name} or {new Date().getFullYear()}
      pattern:
        /\{(?:(["']) \1|(?:props|front[mM]atter|meta(?:data)?)\.[\w.?]+|(?:new )?[\w$]+(?:\(\))?(?:\.[\w$]+)+\([^{}\n]{0,200}\))\}/y,
      advice: () =>
        `Braces hold no value here as they do in MDX, so this is shown as typed. Write {{ $path }}. ${MIGRATE}`,
      construct: 'MDX',
    },
  ],
  '@': [
    {
      // @while (…), @json(…), @anything('…') or a lone @csrf
      pattern: new RegExp(
        String.raw`@(?:(${SPACED}) ?\(|(${NAMED})\(|(\w+)\((?=['"$[])|(php|csrf|auth|guest|once|production|break|continue)(?=[ \t]*(?:\n|$)|[ \t]+\$))(?:.{0,2000}\))?`,
        'y',
      ),
      advice: (match, scanner) => bladeDirective(match.slice(1).join(''), scanner),
      isBlade: true,
    },
  ],
}

const DIRECTIVES_FOR_LIQUID = new Map([
  ['for', 'foreach'],
  ['partial', 'include'],
  ['include_relative', 'include'],
])

const ADVICE_FOR_LIQUID = new Map([
  ['raw', 'Code needs no guard here. Around other text, write @verbatim and @endverbatim.'],
  ['comment', 'Write {{-- … --}}.'],
  ['highlight', 'Use a code fence.'],
  ['link', "Link to the post's file."],
  ['post_url', "Link to the post's file."],
])

function liquidAdvice(name: string): Advice {
  if (name.startsWith('$')) return { message: `Write {{ ${clip(name)} }}.`, construct: 'value', suggestion: name }
  const known = ADVICE_FOR_LIQUID.get(name)
  if (known) return { message: known }
  const directive = DIRECTIVES_FOR_LIQUID.get(name) ?? name
  if (DIRECTIVES.has(directive)) return { message: `Write @${directive}(…), with the logic option on.` }
  if (!/^\w/.test(name)) return { message: 'Use HTML or a component.' }
  return { message: `Write <x-${clip(name)}>, and register it.`, construct: 'tag' }
}
