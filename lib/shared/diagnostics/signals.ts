/**
 * The digest of Next's redirect, 404 or need for the request, such as `NEXT_REDIRECT;…`. An ordinary error's is a
 * number.
 */
const NAMED_DIGEST = /^[A-Z][A-Z_]+(?:;|$)/
/** The messages of what React throws to suspend, in development and in production. */
const SUSPENSE = /^Suspense Exception|^Minified React error #(?:460|474|542)\b/

/** Throws again what is no failure: React suspends by throwing, and frameworks steer a render that way. */
export function rethrowSignals(thrown: unknown): void {
  const seen = new Set<unknown>()
  let error = thrown
  while (typeof error === 'object' && error && !seen.has(error)) {
    if (isSignal(error)) throw error
    seen.add(error)
    error = 'cause' in error ? error.cause : undefined
  }
}

function isSignal(error: { digest?: unknown; code?: unknown; message?: unknown }): boolean {
  const isReacts = 'then' in error || '$$typeof' in error || SUSPENSE.test(String(error.message))
  return isReacts || NAMED_DIGEST.test(String(error.digest)) || error.code === 'NEXT_STATIC_GEN_BAILOUT'
}
