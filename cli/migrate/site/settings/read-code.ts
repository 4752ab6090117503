// Reads a config that is JavaScript or TypeScript, with the local files that it imports. None of them is run.

import { statSync } from 'node:fs'
import path from 'node:path'
import { type AnyNode, type Identifier, type Literal, type ModuleDeclaration, parse } from 'acorn'
import { type Loader, transformSync } from 'esbuild'
import { parse as parseYaml } from 'yaml'
import { reasonOf } from '../../../../lib/tooling/index.ts'
import { textOf } from '../files.ts'
import { builtIn, pathModule } from './built-ins.ts'
import { forgetWhatIsChanged } from './changes.ts'
import { declare, declareAll, evaluate, memberOf, once, type Scope } from './evaluate.ts'
import { Unread } from './values.ts'

const ENDINGS = ['', '.ts', '.mts', '.js', '.mjs', '.cjs', '.tsx', '.jsx', '.json', '/index.ts', '/index.js']
const MOST_CALLS = 100_000

/** A file's exports. Each is worked out when it is asked for. */
type Exports = Record<string, unknown>

/** What a file exports under a name, or as `module.exports`. */
export function readCode(file: string, name = 'default'): unknown {
  return memberOf(new Modules().exportsOf(file), name)
}

class Modules {
  readonly #known = new Map<string, Exports | Unread>()
  readonly #budget = { calls: MOST_CALLS, depth: 0 }

  exportsOf(file: string): Exports | Unread {
    const known = this.#known.get(file) ?? this.#read(file)
    this.#known.set(file, known)
    return known
  }

  #read(file: string): Exports | Unread {
    try {
      const text = textOf(file)
      if (file.endsWith('.json')) return { default: parseYaml(text, { uniqueKeys: false }) }
      const loader: Loader = /\.[cm]?ts$/.test(file) ? 'ts' : 'tsx'
      const { code } = transformSync(text, { loader, logLevel: 'silent' })
      const scope = this.#scopeFor(file, code)
      const exports: Exports = {}
      const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
      if (!body.some(({ type }) => type.startsWith('Export')))
        offer(exports, 'default', () => memberOf(scope.names.get('module')?.(), 'exports'))
      const others = body.filter((statement) => !this.#take(statement, scope, exports, file))
      forgetWhatIsChanged(
        others.map(({ start, end }) => code.slice(start, end)),
        scope,
      )
      return exports
    } catch (error) {
      return new Unread(
        `${path.basename(file)}, which has an error: ${reasonOf(error).split('\n').slice(0, 2).join(' ')}`,
      )
    }
  }

  #scopeFor(file: string, source: string): Scope {
    const folder = path.dirname(file)
    const exports = {}
    const globals = {
      module: { exports },
      exports,
      __dirname: folder,
      encodeURI: builtIn('encodeURI', encodeURI),
      encodeURIComponent: builtIn('encodeURIComponent', encodeURIComponent),
      Boolean: builtIn('Boolean', Boolean),
      require: Object.assign(
        builtIn('require', (name: string) => this.#required(name, file)),
        { members: { resolve: builtIn('resolve', (name: string) => localFile(name, file) ?? name) } },
      ),
    }
    const names = new Map(Object.entries(globals).map(([name, value]) => [name, () => value]))
    return { names, source, budget: this.#budget }
  }

  #imported(name: string, importer: string): Exports | Unread {
    if (/^(?:node:)?path$/.test(name)) return pathModule(path.dirname(importer))
    const file = localFile(name, importer)
    return file ? this.exportsOf(file) : new Unread(name, name)
  }

  /** `require` gives a file's `module.exports`, which is kept as its default. */
  #required(name: string, importer: string): unknown {
    const exports = this.#imported(name, importer)
    return memberOf(exports, 'default') ?? exports
  }

  /** Returns false for a statement that declares, imports and exports nothing. */
  #take(statement: AnyNode, scope: Scope, exports: Exports, file: string): boolean {
    if (/^(?:Import|Export)/.test(statement.type))
      this.#takeModuleDeclaration(statement as ModuleDeclaration, scope, exports, file)
    else if (isModuleExports(statement, scope))
      scope.names.set(
        'module',
        once(() => ({ exports: evaluate(statement.expression.right, scope) })),
      )
    else return declareAll(statement, scope)
    return true
  }

  #takeModuleDeclaration(statement: ModuleDeclaration, scope: Scope, exports: Exports, file: string): void {
    const from = 'source' in statement && statement.source ? String(statement.source.value) : undefined
    const imported = (name: string): unknown => {
      const source = this.#imported(from ?? '', file)
      if (source instanceof Unread && source.from) return new Unread(name === 'default' ? source.from : name, from)
      // An ES module may import the keys of a `module.exports` by name.
      return name in source ? memberOf(source, name) : memberOf(memberOf(source, 'default'), name)
    }
    const local = (name: string): unknown => scope.names.get(name)?.()

    if (statement.type === 'ExportDefaultDeclaration')
      offer(exports, 'default', () => evaluate(statement.declaration, scope))
    if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default'
        const isWhole = specifier.type === 'ImportNamespaceSpecifier'
        declare(specifier.local, () => (isWhole ? this.#imported(from ?? '', file) : imported(name)), scope)
      }
    }
    if (statement.type !== 'ExportNamedDeclaration') return
    for (const { local: name, exported } of statement.specifiers)
      offer(exports, nameOf(exported), () => (from ? imported : local)(nameOf(name)))
    const before = new Set(scope.names.keys())
    if (statement.declaration) declareAll(statement.declaration, scope)
    for (const name of scope.names.keys()) if (!before.has(name)) offer(exports, name, () => local(name))
  }
}

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : String(node.value))

function offer(exports: Exports, name: string, get: () => unknown): void {
  Object.defineProperty(exports, name, { get, enumerable: true, configurable: true })
}

function isModuleExports(
  statement: AnyNode,
  { source }: Scope,
): statement is AnyNode & { expression: { right: AnyNode } } {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return false
  const { start, end } = statement.expression.left
  return source.slice(start, end) === 'module.exports'
}

function localFile(name: string, importer: string): string | undefined {
  if (!name.startsWith('.') && !path.isAbsolute(name)) return undefined
  const written = path.resolve(path.dirname(importer), name)
  // TypeScript names a file by what it compiles to.
  const candidates = [...ENDINGS.map((ending) => written + ending), written.replace(/js$/, 'ts')]
  return candidates.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
}
