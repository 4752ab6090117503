/**
 * One source of a `srcset`, as a browser reads it: an address runs to white space, so it may hold commas.
 *
 *     w_400,h_300/a.png 400w, b.png 2x
 *     ^^^^^^^^^^^^^^^^^       ^^^^^
 */
const SOURCE = /([^ \t\n\f\r,](?:[^ \t\n\f\r]*[^ \t\n\f\r,])?)([ \t\n\f\r](?:[^,(]|\([^)]*\)?)*)?/g

export interface SrcsetSource {
  address: string
  /** Such as `400w` or `2x`. It may be empty. */
  descriptor: string
}

export function parseSrcset(srcset: string): SrcsetSource[] {
  return [...srcset.matchAll(SOURCE)].map(([, address = '', descriptor = '']) => ({
    address,
    descriptor: descriptor.trim(),
  }))
}

/** The same `srcset` with each address replaced. */
export function mapSrcset(srcset: string, replace: (address: string) => string): string {
  return parseSrcset(srcset)
    .map(({ address, descriptor }) => `${replace(address)} ${descriptor}`.trimEnd())
    .join(', ')
}
