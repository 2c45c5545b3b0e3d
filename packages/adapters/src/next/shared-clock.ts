import { performance } from 'node:perf_hooks'
import { CoveyError, skip, type Table } from '@covey/node'

const KEY = 'clock'
/** About 35 years. */
const LIFETIME_MS = 2 ** 40

/** The clock that Next.js stamps and judges entries by. */
export function localNowMs(): number {
  return performance.timeOrigin + performance.now()
}

/** The shared time is the local time plus something between these two. */
export interface Offset {
  readonly lowMs: number
  readonly highMs: number
}

/**
 * One clock for all instances, so that a page from a machine whose clock is ahead cannot outlive a revalidation. An
 * entry's lifetime runs on the cluster's clock, so the time is when one entry was made, plus what it has used up.
 */
export class SharedClock {
  readonly #table: Table
  #best: Offset = { lowMs: Number.NEGATIVE_INFINITY, highMs: Number.POSITIVE_INFINITY }

  constructor(table: Table) {
    this.#table = table
  }

  async offset(): Promise<Offset> {
    for (let tries = 0; tries < 3; tries++) {
      const askedMs = localNowMs()
      const [madeMs, leftMs] = await Promise.all([this.#table.get(KEY), this.#table.ttl(KEY)])
      if (typeof madeMs === 'number' && typeof leftMs === 'number') {
        const sharedMs = madeMs + LIFETIME_MS - leftMs
        // `ttl` rounds to a millisecond.
        return this.#narrow({ lowMs: sharedMs - localNowMs() - 1, highMs: sharedMs - askedMs + 1 })
      }
      await this.#start()
    }
    throw new CoveyError('OVERLOADED', `the table ${this.#table.name} keeps no entry: raise maxMemory`)
  }

  /** A slow reading says little, so earlier ones count for as long as they agree with it. */
  #narrow(reading: Offset): Offset {
    const lowMs = Math.max(this.#best.lowMs, reading.lowMs)
    const highMs = Math.min(this.#best.highMs, reading.highMs)
    this.#best = lowMs <= highMs ? { lowMs, highMs } : reading
    return this.#best
  }

  async #start(): Promise<void> {
    // A clock that is lost goes on from where this process last saw it.
    const nowMs = localNowMs() + (Number.isFinite(this.#best.highMs) ? this.#best.highMs : 0)
    if (await this.#table.add(KEY, nowMs, { ttl: LIFETIME_MS })) return
    // Only this member has evicted it, and a write brings it back.
    await this.#table.getAndUpdate(KEY, (madeMs) => madeMs ?? skip())
  }
}
