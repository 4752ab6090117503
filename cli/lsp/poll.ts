const MILLISECONDS = 400

/**
 * Calls `changed` when a stamp differs from the last look; a new key alone is no change. Editors replace files as they
 * save them, and not all of them can watch for a server, so it looks for itself.
 */
export function poll(stamps: () => Map<string, string>, changed: () => unknown): void {
  let known = stamps()
  setInterval(() => {
    const before = known
    try {
      known = stamps()
    } catch {
      // A folder went while it was read. The next look will find it gone.
      return
    }
    if ([...before].some(([key, stamp]) => known.get(key) !== stamp)) changed()
  }, MILLISECONDS).unref()
}
