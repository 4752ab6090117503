const MILLISECONDS = 400

/** Calls `look` at intervals. Editors replace files as they save them, and not all of them can watch for a server. */
export function poll(look: () => void): void {
  setInterval(() => {
    try {
      look()
    } catch {
      // A folder went while it was read. The next look will find it gone.
    }
  }, MILLISECONDS).unref()
}
