import type { Usage } from '../../../usage.ts'
import { NeedsPerson, Path, toExpression } from '../../../values.ts'

/** A variable or a call, as Markdoc's parser gives it. */
interface MarkdocNode {
  $$mdtype?: 'Variable' | 'Function'
  path?: unknown[]
  name?: string
  parameters?: Record<string, unknown>
}

/** The functions that give true or false. */
const TESTS = new Set<unknown>(['equals', 'and', 'or', 'not'])

/** A value with an expression of ours in the place of each variable and call. */
export function ownValue(value: unknown, usage: Usage): unknown {
  if (Array.isArray(value)) return value.map((item) => ownValue(item, usage))
  if (Object(value) !== value) return value
  const node: MarkdocNode = Object(value)
  if (node.$$mdtype === 'Variable') return new Path(pathOf(node.path ?? [], usage))
  if (node.$$mdtype === 'Function') return new Path(callOf(node, usage))
  return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, ownValue(item, usage)]))
}

export function echoOf(value: unknown, usage: Usage): string {
  return `{{ ${toExpression(ownValue(value, usage))} }}`
}

/** To Markdoc only `false`, `null` and what is missing are false, so that 0 and '' are true. */
export function conditionOf(value: unknown, usage: Usage): string {
  const expression = toExpression(ownValue(value, usage))
  if (typeof value === 'boolean' || TESTS.has(Object(value).name)) return expression
  return `(${expression} ?? false) !== false`
}

function pathOf(written: unknown[], usage: Usage): string {
  const [root, ...keys] = written[0] === 'markdoc' && written[1] === 'frontmatter' ? written.slice(1) : written
  if (!/^[a-z_]\w*$/i.test(String(root)) || keys.some((key) => Object(key) === key))
    throw new NeedsPerson('A path here is made of plain names. Pass the value in data under one.')
  if (root !== 'frontmatter') usage.data.add(String(root))
  const steps = keys.map((key) => (/^[a-z_]\w*$/i.test(String(key)) ? `.${key}` : `[${toExpression(key)}]`))
  return `$${root}${steps.join('')}`
}

function callOf({ name, parameters = {} }: MarkdocNode, usage: Usage): string {
  const given = Object.values(parameters)
  const expressions = given.map((value) => toExpression(ownValue(value, usage)))
  const conditions = (): string[] => given.map((value) => `(${conditionOf(value, usage)})`)
  if (name === 'and') return conditions().join(' && ')
  if (name === 'or') return conditions().join(' || ')
  if (name === 'not') return `!${conditions()[0]}`
  if (name === 'default') return `(${expressions.join(' ?? ')})`
  if (name !== 'equals') throw new NeedsPerson(`Register ${name} in logic.functions, and write {{ ${name}(…) }}.`)
  const [first, ...others] = expressions.map((each) => (each.startsWith('$') ? `(${each} ?? null)` : each))
  return others.map((other) => `${first} === ${other}`).join(' && ')
}
