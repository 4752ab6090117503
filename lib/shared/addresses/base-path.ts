import type { ResolvedAddress } from './resolve.ts'

/** Next's `basePath`, where `withMarkdown` wraps the app's config. The bundler writes it in here. */
export function appBasePath(): string {
  return typeof process === 'undefined' ? '' : (process.env.MDWC_BASE_PATH ?? '')
}

/** Resolves an address that is in no collection: one from the site's root gets the base path. */
export function underAppBasePath(address: string): ResolvedAddress {
  const isFromRoot = address.startsWith('/') && !address.startsWith('//')
  return { address: isFromRoot ? appBasePath() + address : address }
}
