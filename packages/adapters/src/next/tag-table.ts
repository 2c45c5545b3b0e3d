import { setTimeout as sleep } from 'node:timers/promises'
import type { Table } from '@covey/node'
import { localNowMs, type Offset, SharedClock } from './shared-clock.ts'
import { BUCKETS, type Bucket, merge, shift } from './tag-bucket.ts'

const ALL = Array.from({ length: BUCKETS }, (_, index) => index)

/** The longest that a bucket counts as changing, in case its writer has died. */
const CHANGE_MS = 500
const POLL_MS = 3

interface StoredBucket extends Bucket {
  /** A revalidation has made the first of its two writes, and the second is expected by this time. */
  readonly changingUntilMs?: number
}

/** The buckets of tags, and the clock that their times are on, in a table that every member holds. */
export class TagTable {
  readonly clock: SharedClock
  readonly #table: Table
  #filling: Promise<void> | undefined

  constructor(table: Table) {
    this.#table = table
    this.clock = new SharedClock(table)
  }

  /** A bucket that is missing is `undefined`, and is there at the next read. */
  async read(indexes: readonly number[]): Promise<(Bucket | undefined)[]> {
    const buckets = await this.#get(indexes)
    if (buckets.includes(undefined)) await this.fill()
    return buckets
  }

  /** Takes times on this process's clock. */
  async add(index: number, local: Bucket, isFirst: boolean): Promise<void> {
    const { highMs } = await this.clock.offset()
    await this.#table.getAndUpdate(keyOf(index), (bucket): StoredBucket => {
      const merged = merge((bucket as Bucket | undefined) ?? emptyBucket(highMs), shift(local, highMs))
      return isFirst ? { ...merged, changingUntilMs: localNowMs() + highMs + CHANGE_MS } : merged
    })
  }

  /** Waits for the revalidations that are under way in these buckets, but not past `deadlineMs` on the local clock. */
  async settled(indexes: readonly number[], { lowMs }: Offset, deadlineMs: number): Promise<void> {
    const isChanging = (bucket?: StoredBucket) => (bucket?.changingUntilMs ?? 0) > localNowMs() + lowMs
    let changing = true
    while (changing && localNowMs() < deadlineMs) {
      changing = (await this.#get(indexes)).some(isChanging)
      // Also after the last look, since the shared time is uncertain by about this much.
      await sleep(POLL_MS)
    }
  }

  /** Makes all missing buckets at once, since each new floor expires entries. */
  fill(): Promise<void> {
    this.#filling ??= this.#fill().finally(() => {
      this.#filling = undefined
    })
    return this.#filling
  }

  async #fill(): Promise<void> {
    const buckets = await this.#get(ALL)
    const { highMs } = await this.clock.offset()
    const empty = emptyBucket(highMs)
    const make = async (key: string) => {
      if (await this.#table.add(key, empty)) return
      // Only this member has evicted it, and a write brings it back.
      await this.#table.getAndUpdate(key, (bucket) => bucket ?? emptyBucket(highMs))
    }
    await Promise.all(
      ALL.filter((index) => !buckets[index])
        .map(keyOf)
        .map(make),
    )
  }

  #get(indexes: readonly number[]): Promise<(Bucket | undefined)[]> {
    return this.#table.getMany(indexes.map(keyOf)) as Promise<(Bucket | undefined)[]>
  }
}

function keyOf(index: number): string {
  return `bucket:${index}`
}

function emptyBucket(offsetMs: number): Bucket {
  return { floorMs: localNowMs() + offsetMs, rows: [] }
}
