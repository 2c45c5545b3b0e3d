const STEP_MS = 0.2

/** Virtual time in small steps. Actions due in the same step run in the order they were scheduled. */
export class Clock {
  readonly #due = new Map<number, (() => void)[]>()
  #step = 0

  get nowMs(): number {
    return this.#step * STEP_MS
  }

  after(delayMs: number, action: () => void): void {
    const step = this.#step + Math.max(1, Math.round(delayMs / STEP_MS))
    const actions = this.#due.get(step)
    if (actions) actions.push(action)
    else this.#due.set(step, [action])
  }

  run(durationMs: number): void {
    const lastStep = this.#step + Math.round(durationMs / STEP_MS)
    while (this.#step < lastStep) {
      const actions = this.#due.get(++this.#step)
      if (!actions) continue
      this.#due.delete(this.#step)
      for (const action of actions) action()
    }
  }
}
