// Works out the value of an expression from its tree. Nothing is run: what is not listed here is an `Unread`.

import type {
  AnyNode,
  Function as FunctionNode,
  Node,
  ObjectExpression,
  Pattern,
  SpreadElement,
  Statement,
} from 'acorn'
import { methodOf } from './built-ins.ts'
import { Callable, isCode, isRecord, Unread } from './values.ts'

/** The names that an expression can see. Each value is worked out when it is first asked for. */
export interface Scope {
  names: Map<string, () => unknown>
  outer?: Scope
  /** The text of the file. */
  source: string
  /** What is left of the work that one config may take, so that a function which calls itself comes to an end. */
  budget: { calls: number; depth: number }
}

const MOST_DEPTH = 100
/** A package's `defineConfig` or the like, which gives back the config that it gets. */
const ONLY_FOR_TYPES = /^define\w*Config\w*$/

const writtenAs = ({ start, end }: Node, { source }: Scope): string => source.slice(start, end).replace(/\s+/g, ' ')

export function evaluate(node: AnyNode, scope: Scope): unknown {
  const inner = (part: AnyNode): unknown => evaluate(part, scope)
  const unread = (): Unread => new Unread(writtenAs(node, scope))
  switch (node.type) {
    case 'Literal':
      return node.value
    case 'Identifier':
      return node.name === 'undefined' ? undefined : (lookUp(node.name, scope) ?? unread)()
    case 'TemplateLiteral': {
      const values = node.expressions.map(inner)
      if (values.some(isCode)) return unread()
      return node.quasis.map(({ value }, index) => value.cooked + String(values[index] ?? '')).join('')
    }
    case 'ArrayExpression':
      return listOf(node.elements, scope)
    case 'ObjectExpression':
      return objectOf(node, scope)
    case 'MemberExpression': {
      const key = node.computed || node.property.type !== 'Identifier' ? inner(node.property) : node.property.name
      return isCode(key) ? unread() : memberOf(inner(node.object), String(key))
    }
    case 'CallExpression': {
      const callee = inner(node.callee)
      const args = listOf(node.arguments, scope)
      if (callee instanceof Callable) return callee.call(...args)
      if (!(callee instanceof Unread)) return unread()
      if (ONLY_FOR_TYPES.test(callee.written) && args.length) return args[0]
      return new Unread(`${callee.written}(…)`, callee.from, args, callee)
    }
    case 'ImportExpression':
      return new Unread(writtenAs(node, scope), String(inner(node.source)))
    case 'AwaitExpression':
      return inner(node.argument)
    case 'ChainExpression':
      return inner(node.expression)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return functionOf(node, scope)
    case 'ConditionalExpression': {
      const test = inner(node.test)
      return test instanceof Unread ? unread() : inner(test ? node.consequent : node.alternate)
    }
    case 'LogicalExpression': {
      const left = inner(node.left)
      if (left instanceof Unread) return unread()
      const takesRight = { '&&': !!left, '||': !left, '??': left === undefined || left === null }[node.operator]
      return takesRight ? inner(node.right) : left
    }
    case 'UnaryExpression': {
      const value = inner(node.argument)
      if (node.operator === 'void') return undefined
      if (node.operator === '-' && typeof value === 'number') return -value
      return node.operator === '!' && !(value instanceof Unread) ? !value : unread()
    }
    case 'BinaryExpression': {
      const left = inner(node.left)
      const right = inner(node.right)
      if (isCode(left) || isCode(right)) return unread()
      if (node.operator === '+') return (left as string) + (right as string)
      if (node.operator === '===') return left === right
      return node.operator === '!==' ? left !== right : unread()
    }
    default:
      return unread()
  }
}

function lookUp(name: string, scope: Scope | undefined): (() => unknown) | undefined {
  return scope && (scope.names.get(name) ?? lookUp(name, scope.outer))
}

export function memberOf(owner: unknown, key: string): unknown {
  if (owner instanceof Unread) return key === 'default' ? owner : new Unread(`${owner.written}.${key}`, owner.from)
  if (owner instanceof Callable) return memberOf(owner.members, key) ?? new Unread(key)
  if (Object.hasOwn(Object(owner), key)) return Object(owner)[key]
  return methodOf(owner, key) ?? (isRecord(owner) ? undefined : new Unread(key))
}

function listOf(elements: (AnyNode | SpreadElement | null)[], scope: Scope): unknown[] {
  return elements.flatMap((element) => {
    if (element?.type !== 'SpreadElement') return [element && evaluate(element, scope)]
    const spread = evaluate(element.argument, scope)
    return Array.isArray(spread) ? spread : [spread]
  })
}

/** What is spread and cannot be read stands under a key that starts with three dots. */
function objectOf({ properties }: ObjectExpression, scope: Scope): Record<string, unknown> {
  const entries = properties.flatMap((property): [string, unknown][] => {
    if (property.type === 'SpreadElement') {
      const spread = evaluate(property.argument, scope)
      return spread instanceof Unread ? [[`...${spread.written}`, spread]] : Object.entries(spread ?? {})
    }
    const key =
      property.key.type === 'Identifier' && !property.computed ? property.key.name : evaluate(property.key, scope)
    if (isCode(key)) return [[`...${key.written}`, key]]
    return [[String(key), evaluate(property.value, scope)]]
  })
  return Object.fromEntries(entries)
}

/** A function that only declares constants and returns. Any other gives an `Unread`. */
function functionOf(node: FunctionNode, outer: Scope): Callable {
  const name = node.id?.name ?? 'a function'
  function call(...args: unknown[]): unknown {
    const { budget } = outer
    if (budget.calls-- <= 0 || budget.depth >= MOST_DEPTH) return new Unread(`${name}(…)`)
    const scope: Scope = { ...outer, names: new Map(), outer }
    for (const [index, parameter] of node.params.entries()) declare(parameter, () => args[index], scope)
    budget.depth++
    const result =
      node.body.type === 'BlockStatement' ? returnedBy(node.body.body, scope) : { value: evaluate(node.body, scope) }
    budget.depth--
    return result ? result.value : new Unread(`${name}(…)`)
  }
  return new Callable(call, writtenAs(node, outer))
}

function returnedBy(statements: Statement[], scope: Scope): { value: unknown } | undefined {
  const others = statements.filter((statement) => !declareAll(statement, scope))
  const [only] = others
  if (others.length !== 1 || only?.type !== 'ReturnStatement' || !only.argument) return undefined
  return { value: evaluate(only.argument, scope) }
}

/** Adds what a statement declares to the scope. Returns false for a statement that is no declaration. */
export function declareAll(statement: AnyNode, scope: Scope): boolean {
  if (statement.type === 'FunctionDeclaration' && statement.id)
    declare(statement.id, () => evaluate(statement, scope), scope)
  else if (statement.type === 'VariableDeclaration')
    for (const { id, init } of statement.declarations)
      declare(id, () => (init ? evaluate(init, scope) : undefined), scope)
  else return false
  return true
}

export function declare(pattern: Pattern, work: () => unknown, scope: Scope): void {
  const value = once(work)
  if (pattern.type === 'Identifier') scope.names.set(pattern.name, value)
  if (pattern.type === 'AssignmentPattern')
    declare(pattern.left, () => (value() === undefined ? evaluate(pattern.right, scope) : value()), scope)
  if (pattern.type === 'ArrayPattern')
    for (const [index, element] of pattern.elements.entries())
      if (element) declare(element, () => memberOf(value(), String(index)), scope)
  if (pattern.type !== 'ObjectPattern') return
  for (const property of pattern.properties) {
    if (property.type !== 'Property' || property.key.type !== 'Identifier') continue
    const { name } = property.key
    declare(property.value, () => memberOf(value(), name), scope)
  }
}

/** Works a value out once. One that needs itself is an `Unread`. */
export function once(work: () => unknown): () => unknown {
  let known: { value: unknown } | undefined
  return () => {
    if (!known) {
      known = { value: new Unread('a value that needs itself') }
      known.value = work()
    }
    return known.value
  }
}
