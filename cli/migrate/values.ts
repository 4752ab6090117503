import type { Expression, Node } from 'estree-jsx'
import { asString } from './spelling.ts'

/** A way into the data or the front matter, as it is written here. */
export class Path {
  readonly written: string

  constructor(written: string) {
    this.written = written
  }
}

/** A template literal with paths in it. */
export class Joined {
  readonly parts: (string | Path)[]

  constructor(parts: (string | Path)[]) {
    this.parts = parts
  }
}

/** Thrown for what only running it could tell. */
export class NeedsPerson extends Error {}

/** What a name stands for, where it is a way into the data: `props`, `frontmatter`, or an exported literal. */
export type Roots = ReadonlyMap<string, string>

const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u

/** The value of an expression that is made of literals and paths alone. Nothing is run. */
export function valueFrom(node: Node | null, roots: Roots): unknown {
  const inner = (part: Node | null): unknown => valueFrom(part, roots)
  if (node?.type === 'Literal' && !('regex' in node) && !('bigint' in node) && node.value !== Infinity)
    return node.value
  if (node?.type === 'Identifier' && node.name === 'undefined') return undefined
  if (node?.type === 'UnaryExpression' && node.operator === '-' && typeof inner(node.argument) === 'number')
    return -Number(inner(node.argument))
  if (node?.type === 'BinaryExpression') return calculated(node.operator, inner(node.left), inner(node.right))
  if (node?.type === 'ArrayExpression') return node.elements.map(inner)
  if (node?.type === 'ObjectExpression') {
    return Object.fromEntries(
      node.properties.map((property) => {
        if (property.type !== 'Property' || property.computed) throw new NeedsPerson()
        return [
          property.key.type === 'Identifier' ? property.key.name : String(inner(property.key)),
          inner(property.value),
        ]
      }),
    )
  }
  if (node?.type === 'TemplateLiteral') {
    const parts = node.quasis.flatMap(({ value }, index) => [
      value.cooked,
      index < node.expressions.length ? inner(node.expressions[index] as Node) : '',
    ])
    if (parts.some((part) => Object(part) === part && !(part instanceof Path))) throw new NeedsPerson()
    return parts.some((part) => part instanceof Path)
      ? new Joined(parts.map((part) => (part instanceof Path ? part : String(part))))
      : parts.map(String).join('')
  }
  const path = pathOf(node, roots)
  if (!path || /^\$(?:children|components)\b/.test(path)) throw new NeedsPerson()
  return new Path(path)
}

/** The result of arithmetic on two numbers, as in `ratio={16/9}`. */
function calculated(operator: string, left: unknown, right: unknown): number {
  if (typeof left !== 'number' || typeof right !== 'number') throw new NeedsPerson()
  const results: Record<string, number> = { '+': left + right, '-': left - right, '*': left * right, '/': left / right }
  const result = results[operator]
  if (result === undefined || !Number.isFinite(result)) throw new NeedsPerson()
  return result
}

function pathOf(node: Node | null, roots: Roots): string | undefined {
  if (node?.type === 'Identifier') return roots.get(node.name)
  if (node?.type !== 'MemberExpression') return undefined
  const { object, property, computed } = node
  const key = computed
    ? property.type === 'Literal' && String(property.value)
    : property.type === 'Identifier' && property.name
  const from = pathOf(object, roots)
  if (!key || from === undefined || /['\n]/.test(key)) return undefined
  if (!from) return NAME.test(key) ? `$${key}` : undefined
  if (NAME.test(key)) return `${from}.${key}`
  return /^\d+$/.test(key) ? `${from}[${key}]` : `${from}['${key}']`
}

/** Whether a value needs no data. */
export function isLiteral(value: unknown): boolean {
  return (
    !(value instanceof Path || value instanceof Joined) &&
    (Object(value) !== value || Object.values(value as object).every(isLiteral))
  )
}

/** Writes a value as the expression of a bound attribute. */
export function toExpression(value: unknown): string {
  if (value instanceof Joined) throw new NeedsPerson()
  if (value instanceof Path) return value.written
  if (Array.isArray(value)) return `[${value.map(toExpression).join(', ')}]`
  if (Object(value) !== value) return typeof value === 'string' ? asString(value) : String(value)
  const entries = Object.entries(value as object).map(
    ([key, item]) => `${NAME.test(key) ? key : asString(key)}: ${toExpression(item)}`,
  )
  return entries.length ? `{ ${entries.join(', ')} }` : '{}'
}

/** Writes a value as React would show it, with echoes for the paths. `spell` makes the rest safe for the place. */
export function toText(value: unknown, spell: (text: string) => string): string {
  if (value instanceof Path) return `{{ ${value.written} }}`
  if (value instanceof Joined || Array.isArray(value))
    return (Array.isArray(value) ? value : value.parts).map((part) => toText(part, spell)).join('')
  if (Object(value) === value) throw new NeedsPerson()
  return typeof value === 'string' || typeof value === 'number' ? spell(String(value)) : ''
}

/** The one expression between a pair of braces. Returns undefined if they hold only comments. */
export function expressionIn(holder: { data?: { estree?: { body: Node[] } | null } }): Expression | undefined {
  const [statement] = holder.data?.estree?.body ?? []
  return statement?.type === 'ExpressionStatement' ? statement.expression : undefined
}
