const MAX_WAIT_MS = 5_000

/** Keeps one request waiting until there is something to answer it with. */
export class LongPoll {
  #wake: (() => void) | undefined

  /** Ends after `waitMs` at the latest, so that the client can tell a quiet node from a dead one. */
  async wait(waitMs: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      this.#wake = resolve
      timer = setTimeout(resolve, Math.min(waitMs, MAX_WAIT_MS)).unref()
    })
    clearTimeout(timer)
  }

  wake(): void {
    this.#wake?.()
  }
}
