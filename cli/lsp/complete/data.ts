import { CompletionItemKind } from 'vscode-languageserver/node'
import { halfTagAt, NAMES_WITH_ARGUMENT, variableNamesAt } from '../../../lib/tooling/index.ts'
import type { OpenDocument } from '../open-document.ts'
import { type Completions, endOfWord, typedBefore } from './completions.ts'

/** `$stops[0].pi`: the finished steps, then the name that is being typed. */
const PATH = /\$((?:[\p{L}\p{N}_]+(?:\.|->|\[\d+\](?:\.|->)))*)([\p{L}\p{N}_]*)$/u
/** `{{ 1 + `, with no `}}` yet. */
const IN_ECHO = /(?<!@)\{\{(?!--)(?:(?!\}\}).)*$/
/** `@if (1 + ` */
const IN_DIRECTIVE = new RegExp(String.raw`(?<![\w@])@(?:${NAMES_WITH_ARGUMENT}) *\(.*$`)

/** Completes a `$path` in an echo, a bound value or a directive. */
export function inPath(document: OpenDocument, cursor: number): Completions | undefined {
  const [index, steps = '', typed = ''] = typedBefore(PATH, document, cursor)
  if (index === undefined || !isInExpression(index, document)) return undefined
  const names = variableNamesAt(cursor, steps, document.outline, document.project.pipeline.settings)
  const kind = steps ? CompletionItemKind.Field : CompletionItemKind.Variable
  return {
    start: cursor - typed.length,
    end: endOfWord(/[\p{L}\p{N}_]/u, document, cursor),
    choices: names.map((label) => ({ label, kind })),
  }
}

function isInExpression(offset: number, document: OpenDocument): boolean {
  const { outline } = document
  const { logic, registry } = document.project.pipeline.settings
  const [echo] = typedBefore(IN_ECHO, document, offset)
  if (echo !== undefined) return outline.isProse(echo)
  const [at] = logic ? typedBefore(IN_DIRECTIVE, document, offset) : []
  const isPast = outline.directives.some(({ start, end, isOpenEnded }) => start === at && !isOpenEnded && end <= offset)
  if (at !== undefined && !isPast) return outline.isProse(at)
  return !!halfTagAt(offset, outline, registry)?.name.startsWith(':')
}
