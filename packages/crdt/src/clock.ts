/**
 * The time that all members of a cluster share, and a hybrid logical clock on top of it.
 *
 * It starts from the founder's wall clock, runs on each member's monotonic clock, and follows whichever
 * member is ahead. So wall clocks that disagree or jump change neither versions nor lifetimes.
 */
export class ClusterClock {
  readonly #monotonicMs: () => number
  #offsetMs = 0
  #lastStamp = 0

  constructor(monotonicMs: () => number, startMs: number) {
    this.#monotonicMs = monotonicMs
    this.reset(startMs)
  }

  nowMs(): number {
    return this.#monotonicMs() + this.#offsetMs
  }

  /** For a caller that has read the monotonic clock already. */
  at(monotonicMs: number): number {
    return monotonicMs + this.#offsetMs
  }

  /** The highest stamp issued or seen. */
  get lastStamp(): number {
    return this.#lastStamp
  }

  /** Microseconds, and above every stamp issued or seen. */
  stamp(nowMs = this.nowMs()): number {
    this.#lastStamp = Math.max(this.#lastStamp + 1, Math.floor(nowMs * 1000))
    return this.#lastStamp
  }

  observeTime(timeMs: number): void {
    const aheadMs = timeMs - this.nowMs()
    if (aheadMs > 0) this.#offsetMs += aheadMs
  }

  observeStamp(stamp: number): void {
    if (stamp > this.#lastStamp) this.#lastStamp = stamp
  }

  /** Takes another cluster's time, even if that is earlier. */
  reset(timeMs: number): void {
    this.#offsetMs = timeMs - this.#monotonicMs()
    this.#lastStamp = 0
  }
}
