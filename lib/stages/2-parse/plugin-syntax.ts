import { fromMarkdown, type Options, type Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Extension } from 'micromark-util-types'
import type { Processor } from 'unified'

/** The syntax that remark plugins add to the parser, and what the parser must know about it. */
export interface PluginSyntax {
  extensions: Extension[]
  mdastExtensions: TreeExtension[]
  /** Whether a plugin reads what stands between dollar signs. */
  hasMath: boolean
  /** Whether one tilde on each side strikes text through. */
  singleTilde: boolean
  /** Whether a plugin adds any syntax but remark-math's. Nothing can then be assumed of how micromark reads the text. */
  hasUnknownSyntax: boolean
  /** Whether a plugin could see or change the body of a fence while the tree is built. */
  mayReadFences: boolean
}

const DOLLAR = '$'.charCodeAt(0)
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
  return {
    extensions,
    mdastExtensions,
    hasMath: hasInlineSyntaxAt(DOLLAR),
    singleTilde: !hasInlineSyntaxAt(TILDE) || strikesSingleTilde({ extensions, mdastExtensions }),
    hasUnknownSyntax: !extensions.every(isMathSyntax) || !mdastExtensions.every(buildsMathAlone),
    mayReadFences: extensions.some(startsAtFence) || mdastExtensions.some(mayHandleCode),
  }
}

/** Whether `~a~` is struck through. remark-gfm keeps its options to itself, so the parser is asked. */
function strikesSingleTilde(options: Options): boolean {
  const [paragraph] = fromMarkdown('~a~', options).children
  return paragraph?.type !== 'paragraph' || paragraph.children[0]?.type !== 'text'
}

function isMathSyntax(extension: Extension): boolean {
  const startingCodes = Object.values(extension).flatMap((constructs) => Object.keys(constructs ?? {}))
  return startingCodes.every((code) => code === String(DOLLAR))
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
