/** A model sends pieces faster than anyone reads. Showing them twenty times a second looks no less smooth. */
const MILLISECONDS = 50

/** Spaces out the renders of a stream. The first runs at once, and of those that come too soon after it, the last. */
export class Pace {
  #lastRun = -Infinity
  #timer: ReturnType<typeof setTimeout> | undefined
  #waiting: (() => void) | undefined

  soon(work: () => void): void {
    this.#waiting = work
    const wait = this.#lastRun + MILLISECONDS - performance.now()
    if (wait <= 0) this.now(work)
    else this.#timer ??= setTimeout(() => this.now(this.#waiting), wait)
  }

  /** Runs the work in the place of any that waits. */
  now(work: (() => void) | undefined): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#waiting = undefined
    this.#lastRun = performance.now()
    work?.()
  }
}
