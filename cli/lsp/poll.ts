import { statSync } from 'node:fs'

const SHORTEST_PAUSE = 400
/** A pause is at least this many times as long as the look before it, so a large folder takes a fiftieth of a core. */
const PAUSE_TO_LOOK = 50

export interface Poll {
  /** Has the next look come after the shortest pause at the latest. */
  hurry(): void
}

/** Calls `look` at intervals. Editors replace files as they save them, and not all of them can watch for a server. */
export function poll(look: () => void): Poll {
  let timer: NodeJS.Timeout | undefined
  let due = 0
  function wait(milliseconds: number): void {
    clearTimeout(timer)
    due = performance.now() + milliseconds
    timer = setTimeout(lookAndWait, milliseconds).unref()
  }
  function lookAndWait(): void {
    const start = performance.now()
    try {
      look()
    } catch {
      // A folder went while it was read. The next look will find it gone.
    }
    wait(Math.max(SHORTEST_PAUSE, (performance.now() - start) * PAUSE_TO_LOOK))
  }
  wait(SHORTEST_PAUSE)
  return {
    hurry() {
      if (due > performance.now() + SHORTEST_PAUSE) wait(SHORTEST_PAUSE)
    },
  }
}

/** A text that changes whenever the file does. */
export function stampOf(file: string): string {
  try {
    const { size, mtimeMs, ino } = statSync(file)
    return `${size} ${mtimeMs} ${ino}`
  } catch {
    return 'missing'
  }
}
