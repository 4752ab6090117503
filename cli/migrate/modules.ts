// What becomes of imports and exports.

import type { ImportDeclaration, Node } from 'estree-jsx'
import type { Root } from 'mdast'
import { stringify } from 'yaml'
import { type FrontmatterBlock, type Range, rangeOf } from '../../lib/tooling/index.ts'
import type { FileConversion } from './file-conversion.ts'
import { resolveImport } from './imports.ts'
import { isLiteral, NeedsPerson, valueFrom } from './values.ts'

// The parser gives each node its offsets, which estree's types leave out.
declare module 'estree' {
  interface BaseNodeWithoutComments extends Range {}
}

const statementsOf = (tree: Root): Node[] =>
  tree.children.flatMap((node): Node[] => (node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : []))

export function noteImports(tree: Root, conversion: FileConversion): void {
  for (const statement of statementsOf(tree))
    if (statement.type === 'ImportDeclaration') noteImport(statement, conversion)
}

/** Moves exported literals into the front matter. Gives the statements that are done with. */
export function readModules(tree: Root, head: FrontmatterBlock, conversion: FileConversion): Set<Node> {
  const done = new Set<Node>()
  const values: Record<string, unknown> = {}
  for (const statement of statementsOf(tree)) {
    if (statement.type !== 'ImportDeclaration') {
      const advice =
        'Nothing in content is run. Move it into a module, and register it as a component or pass its value in data.'
      const literals = conversion.attempt(statement, advice, () =>
        literalsOf(statement, { ...head.values, ...values }, head),
      )
      if (!literals) continue
      done.add(statement)
      for (const [name, value] of literals) {
        Object.assign(values, /^front[mM]atter$/.test(name) ? value : { [name]: value })
        if (!conversion.roots.has(name)) conversion.roots.set(name, `$frontmatter.${name}`)
      }
    }
  }
  const yaml = Object.keys(values).length ? stringify(values, { aliasDuplicateObjects: false }) : ''
  if (yaml && head.end) conversion.edits.insert(conversion.edits.lineStart(head.end), yaml)
  else if (yaml) conversion.edits.insert(0, `---\n${yaml}---\n\n`)
  return done
}

function noteImport({ source, specifiers }: ImportDeclaration, conversion: FileConversion): void {
  const from = resolveImport(String(source.value), conversion.file)
  for (const specifier of specifiers) {
    conversion.imports.set(specifier.local.name, { from, imported: importedName(specifier) })
    conversion.roots.delete(specifier.local.name)
  }
}

function importedName(specifier: ImportDeclaration['specifiers'][number]): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default'
  if (specifier.type === 'ImportNamespaceSpecifier') return '*'
  const { imported } = specifier
  return String('name' in imported ? imported.name : imported.value)
}

function literalsOf(statement: Node, taken: object, head: FrontmatterBlock): [string, unknown][] {
  if (statement.type !== 'ExportNamedDeclaration' || statement.declaration?.type !== 'VariableDeclaration')
    throw new NeedsPerson()
  return statement.declaration.declarations.map(({ id, init }) => {
    const value = valueFrom(init ?? null, new Map())
    if (id.type !== 'Identifier' || id.name.includes('$') || value === undefined || !isLiteral(value))
      throw new NeedsPerson()
    if (head.isLenient) throw new NeedsPerson('The front matter is not YAML. Add the value to it yourself.')
    const clash = (/^front[mM]atter$/.test(id.name) ? Object.keys(Object(value)) : [id.name]).find((key) =>
      Object.hasOwn(taken, key),
    )
    if (clash) throw new NeedsPerson(`The front matter already has ${clash}. Keep one of the two there.`)
    return [id.name, value]
  })
}

/** Takes out the statements that are done with, and each import that nothing which stays has a use for. */
export function removeModules(tree: Root, done: Set<Node>, conversion: FileConversion): void {
  const { edits } = conversion
  const words = new Set(
    conversion.report.problems.flatMap((problem) => edits.slice(problem).match(/[\p{L}\p{N}_$]+/gu) ?? []),
  )
  for (const statement of statementsOf(tree)) {
    if (statement.type !== 'ImportDeclaration') continue
    const used = statement.specifiers.find(({ local }) => words.has(local.name))
    if (used)
      conversion.leave(statement, `What stays in this file uses ${used.local.name}. Move the import along with that.`)
    else if (!statement.specifiers.length) conversion.leave(statement, 'Import it in your layout or page.')
    else done.add(statement)
  }
  for (const node of tree.children) {
    if (node.type !== 'mdxjsEsm') continue
    const { body: statements = [], comments = [] } = node.data?.estree ?? {}
    const { start, end } = rangeOf(node)
    const loose = comments.filter(
      (comment) => !statements.some((statement) => statement.start <= comment.start && comment.end <= statement.end),
    )
    for (const comment of loose) edits.replace(comment, asComment(comment.value))
    const after = (from: number, pattern: RegExp): number =>
      from + (pattern.exec(edits.text.slice(from, from + 200))?.[0].length ?? 0)
    if (!loose.length && statements.every((statement) => done.has(statement)))
      edits.replace({ start, end: after(end, /^(?:[ \t]*\n)*/) }, '')
    else
      for (const statement of statements)
        if (done.has(statement)) edits.replace({ start: statement.start, end: after(statement.end, /^[ \t]*\n?/) }, '')
  }
}

/** The text as one of our comments, `{{-- … --}}`. */
export function asComment(text: string): string {
  return `{{--${text.replaceAll('--}}', '-- }}').replace(/^(?=\S)|(?<=\S)$/g, ' ')}--}}`
}
