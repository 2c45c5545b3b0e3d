import { OVERHEAD_BYTES } from './limits.ts'

/** Counts the memory of a member's queues. Subscribers with the same interests share a batch, which counts once. */
export class QueueMemory {
  bytes = 0
  readonly #holders = new Map<Uint8Array, number>()

  hold(batch: Uint8Array): void {
    const holders = this.#holders.get(batch) ?? 0
    this.#holders.set(batch, holders + 1)
    this.bytes += OVERHEAD_BYTES + (holders === 0 ? batch.length : 0)
  }

  release(batch: Uint8Array): void {
    const holders = (this.#holders.get(batch) as number) - 1
    if (holders === 0) this.#holders.delete(batch)
    else this.#holders.set(batch, holders)
    this.bytes -= OVERHEAD_BYTES + (holders === 0 ? batch.length : 0)
  }
}
