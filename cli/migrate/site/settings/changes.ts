// A statement such as `pages.push(…)` is not worked out. So whatever it may change is no longer known.

import type { Scope } from './evaluate.ts'
import { Callable, isRecord, Unread } from './values.ts'

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g
/** A name that is no property, with the sign of an assignment if one follows. */
const NAME = /(?<![\w$]|[^.]\.)([\w$]+)(\s[+|?&]*=\s)?/g

interface Changes {
  /** The names that are assigned to. */
  names: Set<string>
  /** The lists and objects that the statements can reach. */
  objects: Set<unknown>
}

/** Makes an `Unread` of each value in a file's scope that these statements may change. */
export function forgetWhatIsChanged(statements: string[], { names }: Scope): void {
  const declared = new Map(names)
  let changes: Changes | undefined
  for (const [name, value] of declared)
    names.set(name, () => {
      if (!changes) {
        // Finding the changes asks for values in turn.
        changes = { names: new Set(), objects: new Set() }
        changes = changesBy(statements, declared)
      }
      return changes.names.has(name) ? changedLater(name) : without(changes.objects, value(), name)
    })
}

const changedLater = (name: string): Unread => new Unread(`${name}, which later code may change`)

function changesBy(statements: string[], declared: Scope['names']): Changes {
  const changes: Changes = { names: new Set(), objects: new Set() }
  const sources = new Set(statements.filter((statement) => !statement.startsWith('console.')))
  function reach(value: unknown): void {
    if (value instanceof Callable) sources.add(value.written)
    if (!canChange(value)) return
    changes.objects.add(value)
    for (const inner of Object.values(value)) reach(inner)
  }
  // A function that is named adds its own source, which this loop then comes to.
  for (const source of sources)
    for (const [, name = '', assignment] of source.replace(STRING, '').matchAll(NAME)) {
      if (assignment) changes.names.add(name)
      reach(declared.get(name)?.())
    }
  return changes
}

function canChange(value: unknown): value is object {
  return (Array.isArray(value) || isRecord(value)) && !Object.isFrozen(value)
}

/** A value with an `Unread` for each changed part. One that has none stays the same object. */
function without(changed: Set<unknown>, value: unknown, name: string): unknown {
  if (!changed.size || !canChange(value)) return value
  if (changed.has(value)) return changedLater(name)
  const entries = Object.entries(value).map(([key, inner]) => [key, without(changed, inner, `${name}.${key}`)] as const)
  if (entries.every(([key, inner]) => inner === Object(value)[key])) return value
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries)
}
