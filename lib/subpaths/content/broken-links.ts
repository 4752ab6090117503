import path from 'node:path'
import type { AddressResolver } from '../../pipeline/options.ts'
import { percentDecoded } from '../../shared/addresses/percent-decoded.ts'
import { asWording, suggesting, type Wording } from '../../shared/diagnostics/phrasing.ts'
import type { Folder } from './folder.ts'

/** What an address is on the site, and what is wrong with it. */
export type Resolution = ReturnType<AddressResolver>

export function broken(address: string, wording: string | Wording): Resolution {
  return { address, problem: { ...asWording(wording), severity: 'error' } }
}

export function doubtful(address: string, wording: string | Wording): Resolution {
  return { address, problem: { ...asWording(wording), severity: 'warning' } }
}

interface Search {
  folder: Folder
  address: string
  /** Where it was looked for, the likeliest first. */
  paths: string[]
  what: 'post' | 'image' | 'file'
  /** The names in the folder that could be meant. */
  known: string[]
}

/** The error for an address that leads nowhere, with the file that is likely meant. */
export function missing({ folder, address, paths: [file = ''], what, known }: Search): Resolution {
  const name = folder.nameOf(file)
  if (name === undefined) {
    const message = `${percentDecoded(address)} is hidden or outside ${folder.fileOf('')}/, so it is not published.`
    return broken(address, message)
  }
  const { basename, dirname } = path.posix
  const beside = known.filter((other) => dirname(other) === dirname(name)).map((other) => basename(other))
  const moved = known.find((other) => other !== name && basename(other) === basename(name))
  const message = `There is no ${what} at ${folder.fileOf(name)}.`
  const elsewhere = moved ? ` There is one at ${folder.fileOf(moved)}.` : ''
  return broken(address, suggesting(message, basename(name), beside, String, elsewhere))
}
