import { TICK_MS } from '../../base/runtime/lifecycle.ts'

/** A longer silence is an outage. Clocks are trusted to order two sides' writes to about this precision. */
const OUTAGE_MS = 250
/** A large frame may take long on a link that is merely slow. */
const SLOW_BYTES_PER_MS = 256

/**
 * Tells which frames of one stream were held up by an outage of its link. Their sender may have sent the same
 * requests to another owner since, and after a heal a second run here would outrank what followed the first run.
 */
export class OutageDetector {
  #heardAtTick: number
  /** The usual delay includes how far the sender's clock trails this member's. */
  #usualDelayMs = 0
  #heldUpBeforeMs = Number.NEGATIVE_INFINITY

  constructor(tick: number) {
    this.#heardAtTick = tick
  }

  /** Silence is counted in this member's ticks, so that neither its own stall nor a backlog passes for an outage. */
  wasHeldUp(sentAtMs: number, bytes: number, nowMs: number, tick: number): boolean {
    const delayMs = nowMs - sentAtMs - bytes / SLOW_BYTES_PER_MS
    const silent = (tick - this.#heardAtTick) * TICK_MS > OUTAGE_MS
    this.#heardAtTick = tick
    if (silent && delayMs > this.#usualDelayMs + OUTAGE_MS) {
      this.#heldUpBeforeMs = nowMs - this.#usualDelayMs - OUTAGE_MS
      // If the link has just become this slow, the next try must pass.
      this.#usualDelayMs = delayMs
    }
    this.#usualDelayMs = Math.max(0, Math.min(this.#usualDelayMs, delayMs))
    return sentAtMs < this.#heldUpBeforeMs
  }
}
