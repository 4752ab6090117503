// The functions and methods whose results are worked out. None of them has an effect.

import path from 'node:path'
import { Callable, isCode, Unread } from './values.ts'

const METHODS = new Map([
  ['string', 'trim toLowerCase toUpperCase normalize replace replaceAll slice split startsWith endsWith includes'],
  ['array', 'concat flat join slice includes map flatMap filter'],
])

/** A function of ours, which gives an `Unread` for any argument that is one. */
export function builtIn(name: string, work: (...args: never[]) => unknown): Callable {
  return new Callable((...args) => {
    const unread = args.find((arg) => arg instanceof Unread)
    if (unread) return unread
    try {
      return work(...(args.map(asArgument) as never[]))
    } catch {
      return new Unread(`${name}(…)`)
    }
  })
}

/** A callback that cannot be worked out ends the whole call, since a filter would take an `Unread` for true. */
function asArgument(value: unknown): unknown {
  if (!(value instanceof Callable)) return value
  return (...args: unknown[]) => {
    const result = value.call(...args)
    if (isCode(result)) throw new TypeError()
    return result
  }
}

/** A method of a string or a list, if it is one of those that are worked out. */
export function methodOf(owner: unknown, name: string): Callable | undefined {
  const names = METHODS.get(Array.isArray(owner) ? 'array' : typeof owner)
  if (!names?.split(' ').includes(name)) return undefined
  return builtIn(name, (...args) => Object(owner)[name](...args))
}

/** Node's `path`. A config's paths start at its own folder, where its tool is run. No config changes it. */
export function pathModule(folder: string): Record<string, unknown> {
  const functions = Object.freeze({
    join: builtIn('join', path.join),
    dirname: builtIn('dirname', path.dirname),
    resolve: builtIn('resolve', (...parts: string[]) => path.resolve(folder, ...parts)),
  })
  return Object.freeze({ ...functions, default: functions })
}
