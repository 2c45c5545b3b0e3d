import { oncePerTurn, type Runtime } from './runtime.ts'

export const TICK_MS = 100

/** A piece of a member or client that acts without being called. It implements the steps that it needs. */
export interface Part<Change> {
  /** The process has taken up a new layout. */
  adopt?(change: Change): void
  /** Every `TICK_MS`: the place for deadlines, retries and sweeps. */
  tick?(nowMs: number): void
  /** After each tick and each new layout, and when a part asks: the place to act on what was awaited. */
  review?(): void
  stop?(): void
}

/**
 * Several parts as one. Every step goes through them in the order of the list, and `stop` in reverse, so a part
 * that is listed after the parts that it uses always finds them up to date.
 */
export class Parts<Change> implements Part<Change> {
  readonly #parts: readonly Part<Change>[]

  constructor(parts: readonly Part<Change>[]) {
    this.#parts = parts
  }

  adopt(change: Change): void {
    for (const part of this.#parts) part.adopt?.(change)
  }

  tick(nowMs: number): void {
    for (const part of this.#parts) part.tick?.(nowMs)
  }

  review(): void {
    for (const part of this.#parts) part.review?.()
  }

  stop(): void {
    for (const part of this.#parts.toReversed()) part.stop?.()
  }
}

/** Decides when the parts of one member or client take each step. */
export class Lifecycle<Change> {
  /** Asks for a review later in this turn. Many requests share one. */
  readonly requestReview: () => void
  readonly #runtime: Runtime
  #parts = new Parts<Change>([])
  #ticking = true

  constructor(runtime: Runtime) {
    this.#runtime = runtime
    this.requestReview = oncePerTurn(runtime, () => this.review())
  }

  start(parts: readonly Part<Change>[]): void {
    this.#parts = new Parts(parts)
    this.#runtime.after(TICK_MS, () => this.#tick())
  }

  adopt(change: Change): void {
    this.#parts.adopt(change)
    this.requestReview()
  }

  review(): void {
    this.#parts.review()
  }

  /** Stops only the ticks. Requested reviews still run. */
  stopTicking(): void {
    this.#ticking = false
  }

  stop(): void {
    this.#runtime.stop()
    this.#parts.stop()
  }

  #tick(): void {
    this.#runtime.after(TICK_MS, () => this.#tick())
    if (!this.#ticking) return
    this.#parts.tick(this.#runtime.now())
    this.review()
  }
}
