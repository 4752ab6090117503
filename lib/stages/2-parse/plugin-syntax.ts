import { fromMarkdown, type Options, type Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Construct, ConstructRecord, Extension } from 'micromark-util-types'
import type { Processor } from 'unified'

/** The syntax that remark plugins add to the parser, and what the parser must know about it. */
export interface PluginSyntax {
  extensions: Extension[]
  mdastExtensions: TreeExtension[]
  /** Whether a plugin reads what stands between dollar signs. */
  hasMath: boolean
  /** Whether one dollar sign on each side makes a formula. */
  singleDollar: boolean
  /** Whether a plugin reads `\(…\)` and `\[…\]` as formulas. */
  hasTexMath: boolean
  /** Whether one tilde on each side strikes text through. */
  singleTilde: boolean
  /** Whether a plugin adds any syntax but formulas. Nothing can then be assumed of how micromark reads the text. */
  hasUnknownSyntax: boolean
  /** Whether a plugin could see or change the body of a fence while the tree is built. */
  mayReadFences: boolean
}

const DOLLAR = '$'.charCodeAt(0)
const BACKSLASH = '\\'.charCodeAt(0)
const TILDE = '~'.charCodeAt(0)
const BACKTICK = '`'.charCodeAt(0)

/** Collects the syntax that the plugins of a processor have registered. */
export function syntaxOf(remark: Processor | undefined): PluginSyntax {
  const data = (remark?.data() ?? {}) as {
    micromarkExtensions?: Options['extensions']
    fromMarkdownExtensions?: Options['mdastExtensions']
  }
  const extensions = data.micromarkExtensions?.flat() ?? []
  const mdastExtensions = data.fromMarkdownExtensions?.flat() ?? []
  const hasInlineSyntaxAt = (code: number): boolean => extensions.some(({ text }) => text?.[code])
  const isMarkup = (sample: string): boolean => startsWithMarkup(sample, { extensions, mdastExtensions })
  return {
    extensions,
    mdastExtensions,
    hasMath: hasInlineSyntaxAt(DOLLAR),
    singleDollar: hasInlineSyntaxAt(DOLLAR) && isMarkup('$a$'),
    hasTexMath: hasInlineSyntaxAt(BACKSLASH) && isMarkup('\\(a\\)'),
    singleTilde: !hasInlineSyntaxAt(TILDE) || isMarkup('~a~'),
    hasUnknownSyntax: !extensions.every(isMathSyntax) || !mdastExtensions.every(buildsMathAlone),
    mayReadFences: extensions.some(startsAtFence) || mdastExtensions.some(mayHandleCode),
  }
}

/** Whether a sample is more than text. A plugin keeps its options to itself, so the parser is asked. */
function startsWithMarkup(sample: string, options: Options): boolean {
  const [paragraph] = fromMarkdown(sample, options).children
  return paragraph?.type !== 'paragraph' || paragraph.children[0]?.type !== 'text'
}

function isMathSyntax(extension: Extension): boolean {
  const records: ConstructRecord[] = Object.values(extension)
  const isNamedMath = (construct: Construct | undefined): boolean => !!construct?.name?.startsWith('math')
  return records
    .flatMap((record) => Object.entries(record ?? {}))
    .every(
      ([code, constructs]) =>
        Number(code) === DOLLAR || (Number(code) === BACKSLASH && [constructs].flat().every(isNamedMath)),
    )
}

function buildsMathAlone({ enter, exit, ...others }: TreeExtension): boolean {
  return !Object.keys(others).length && Object.keys({ ...enter, ...exit }).every((token) => token.startsWith('math'))
}

function startsAtFence({ flow }: Extension): boolean {
  return !!(flow?.[BACKTICK] ?? flow?.[TILDE])
}

function mayHandleCode({ enter, exit, transforms, beforeEnter, afterExit }: TreeExtension): boolean {
  // remark-gfm's one transform links bare addresses, and leaves code alone.
  const isGfmAutolinks = !!enter?.literalAutolink
  if (beforeEnter || afterExit || (transforms?.length && !isGfmAutolinks)) return true
  return Object.keys({ ...enter, ...exit }).some((token) => /^code(?:Fenced|Flow)/.test(token))
}
