import { percentDecoded } from './percent-decoded.ts'

/** A fragment without its `#`, as the id that it names and what follows: `fares:~:text=winter` also finds a word. */
export function readFragment(fragment: string): { id: string; directive: string } {
  const at = fragment.indexOf(':~:')
  const end = at === -1 ? fragment.length : at
  return { id: percentDecoded(fragment.slice(0, end)), directive: fragment.slice(end) }
}
