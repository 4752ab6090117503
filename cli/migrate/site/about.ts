import type { About } from './make.ts'

/** `/docs` for `/docs/` or `docs`, and '' for the root. */
export function asBase(path = ''): string {
  const segments = path.split('/').filter((segment) => segment && segment !== '.')
  return segments.map((segment) => `/${segment}`).join('')
}

/** The two parts of a site's whole address. */
export function placeOnTheWeb(address: string | undefined): Pick<About, 'origin' | 'basePath'> {
  const url = address && URL.canParse(address) ? new URL(address) : undefined
  return url?.protocol.startsWith('http') ? { origin: url.origin, basePath: asBase(url.pathname) } : {}
}

export const isExternal = (address: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address)
