import { OVERHEAD_BYTES } from './limits.ts'
import type { Packed } from './messages.ts'

/** How long after a join its processes have to find each other. */
const KEPT_MS = 10_000

interface Kept {
  readonly epoch: number
  readonly packed: Packed
}

/** A member's messages since a recent join, for the subscribers that hear of the join later than it does. */
export class Backlog {
  readonly #maxBytes: number
  #kept: Kept[] = []
  #bytes = 0
  #untilMs = Number.NEGATIVE_INFINITY
  /** The epoch in which the latest message that is not kept was published. */
  #lostEpoch = 0

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes
  }

  noteJoin(nowMs: number): void {
    this.#untilMs = nowMs + KEPT_MS
  }

  /** Call when the member enters another cluster, whose epochs are not comparable. */
  reset(): void {
    this.#kept = []
    this.#bytes = 0
    this.#lostEpoch = 0
  }

  add(packed: Packed, epoch: number, nowMs: number): void {
    const bytes = packed.bytes.length + OVERHEAD_BYTES * (1 + packed.runs.length)
    if (nowMs < this.#untilMs && this.#bytes + bytes <= this.#maxBytes) {
      this.#kept.push({ epoch, packed })
      this.#bytes += bytes
    } else this.#lose(epoch)
  }

  since(epoch: number): { batches: Packed[]; complete: boolean } {
    const batches = this.#kept.filter((kept) => kept.epoch >= epoch).map(({ packed }) => packed)
    return { batches, complete: this.#lostEpoch < epoch }
  }

  tick(nowMs: number): void {
    const last = this.#kept.at(-1)
    if (last && nowMs >= this.#untilMs) this.#lose(last.epoch)
  }

  #lose(epoch: number): void {
    this.reset()
    this.#lostEpoch = epoch
  }
}
