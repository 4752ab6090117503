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
  for (let error = thrown; typeof error === 'object' && error && !seen.has(error); error = (error as Error).cause) {
    seen.add(error)
    const { digest, code, message } = error as { digest?: unknown; code?: unknown; message?: unknown }
    if ('then' in error || '$$typeof' in error || SUSPENSE.test(String(message))) throw error
    if (NAMED_DIGEST.test(String(digest)) || code === 'NEXT_STATIC_GEN_BAILOUT') throw error
  }
}
