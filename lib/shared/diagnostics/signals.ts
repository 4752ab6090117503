/** Next marks a redirect, a 404 or a need for the request with a word. An ordinary error's digest is a number. */
const NAMED_DIGEST = /^[A-Z][A-Z_]+(?:;|$)/
const SUSPENSE = /^Suspense Exception|^Minified React error #(?:460|474|542)\b/

/** React suspends by throwing, and frameworks steer a render that way. Neither is a failure, so this throws it on. */
export function rethrowSignals(thrown: unknown): void {
  const seen = new Set<unknown>()
  for (let error = thrown; typeof error === 'object' && error && !seen.has(error); error = (error as Error).cause) {
    seen.add(error)
    const { digest, code, message } = error as { digest?: unknown; code?: unknown; message?: unknown }
    if ('then' in error || '$$typeof' in error || SUSPENSE.test(String(message))) throw error
    if (NAMED_DIGEST.test(String(digest)) || code === 'NEXT_STATIC_GEN_BAILOUT') throw error
  }
}
