/** An address without its percent escapes, or as it is where it holds a `%` that starts none. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
