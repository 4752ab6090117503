import { CompletionItemKind } from 'vscode-languageserver/node'
import type { $ZodType } from 'zod/v4/core'
import { NAMES_WITH_ARGUMENT } from '../../../lib/shared/directives.ts'
import { inputSchema, outputFields, shapesOf } from '../../../lib/shared/schemas/shape.ts'
import { loopOf, loopVariable } from '../../../lib/stages/logic/arguments.ts'
import { holds, type OpenDocument } from '../open-document.ts'
import { type Completions, endOfWord, typedBefore } from './completions.ts'
import { halfTagAt } from './half-tag.ts'

/** What is known of a variable with no render: its schema, its value in the front matter, or both. */
interface Known {
  schema?: $ZodType
  value?: unknown
}

const PATH = /\$((?:[\p{L}\p{N}_]+(?:\.|->|\[\d+\](?:\.|->)))*)([\p{L}\p{N}_]*)$/u
const IN_ECHO = /(?<!@)\{\{(?!--)(?:(?!\}\}).)*$/
const IN_DIRECTIVE = new RegExp(String.raw`(?<![\w@])@(?:${NAMES_WITH_ARGUMENT}) *\(.*$`)

/** At a `$path` in an echo, a bound value or a directive. */
export function inPath(document: OpenDocument, cursor: number): Completions | undefined {
  const [index, steps = '', typed = ''] = typedBefore(PATH, document, cursor)
  if (index === undefined || !isInExpression(index, document)) return undefined
  let variables = fieldsOf({ schema: document.project.pipeline.settings.data })
  const { frontmatter } = document.project.pipeline.settings
  if (frontmatter)
    variables.set('frontmatter', {
      schema: frontmatter === true ? undefined : frontmatter,
      value: document.outline.frontmatter.values,
    })
  for (const { directive, end } of document.outline.branches) {
    const loop = holds({ start: directive.end, end }, cursor) && loopOf(directive)
    if (!loop) continue
    const item = follow(`${loop.items.replace(/^\$/, '')}[0]`, variables)
    variables = new Map([...variables, [loop.item, item], ['loop', { value: loopVariable(0, 1, null) }]])
    if (loop.key) variables.set(loop.key, {})
  }
  const names = (steps ? fieldsOf(follow(steps, variables)) : variables).keys()
  return {
    start: cursor - typed.length,
    end: endOfWord(/[\p{L}\p{N}_]/u, document, cursor),
    choices: [...names].map((label) => ({
      label,
      kind: steps ? CompletionItemKind.Field : CompletionItemKind.Variable,
    })),
  }
}

function isInExpression(offset: number, document: OpenDocument): boolean {
  const { outline, project } = document
  const [echo] = typedBefore(IN_ECHO, document, offset)
  if (echo !== undefined) return outline.isProse(echo)
  const [at] = project.pipeline.settings.logic ? typedBefore(IN_DIRECTIVE, document, offset) : []
  const isPast = outline.directives.some(({ start, end, isOpenEnded }) => start === at && !isOpenEnded && end <= offset)
  if (at !== undefined && !isPast) return outline.isProse(at)
  return !!halfTagAt(document, offset)?.name.startsWith(':')
}

function follow(path: string, variables: Map<string, Known>): Known {
  const [first = '', ...steps] = path.match(/[\p{L}\p{N}_]+/gu) ?? []
  const step = (known: Known, key: string): Known =>
    (/^\d+$/.test(key) ? itemOf(known) : fieldsOf(known).get(key)) ?? {}
  return steps.reduce(step, variables.get(first) ?? {})
}

function fieldsOf({ schema, value }: Known): Map<string, Known> {
  const declared = schema && (outputFields(schema) ?? shapesOf(schema)?.flatMap((shape) => [...shape.declared]))
  const fields = new Map<string, Known>([...(declared ?? [])].map(([key, field]) => [key, { schema: field }]))
  const given = typeof value === 'object' && value && !Array.isArray(value) ? Object.entries(value) : []
  for (const [key, field] of given) fields.set(key, { ...fields.get(key), value: field })
  return fields
}

function itemOf({ schema, value }: Known): Known {
  const def = schema && inputSchema(schema)._zod.def
  return { schema: def?.type === 'array' ? def.element : undefined, value: Array.isArray(value) ? value[0] : undefined }
}
