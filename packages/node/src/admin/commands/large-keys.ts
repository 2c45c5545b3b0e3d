import { contentBytes, type Entry, isLive } from '@covey/storage'
import { TICK_MS } from '../../base/runtime/lifecycle.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'conditions'>

/** A page is read in one turn. */
const PAGE_BYTES = 128 * 1024
/** The walk rests for a tick after about this many small entries, so that it takes little from the app. */
const WEIGHT_PER_TICK = 5_000

export interface KeySize {
  readonly table: string
  /** A stored key. */
  readonly key: string
  readonly bytes: number
}

export interface WalkedTable {
  readonly holding: Holding
  /** Whether this member looks at the partition, so that no two do. */
  owns(partition: number): boolean
}

/** Walks a member's entries slowly, and keeps the largest. A walk that is stopped early has seen a random part. */
export class LargeKeys {
  /** Largest first. */
  readonly largest: KeySize[] = []
  entries = 0
  complete = false
  readonly #context: Context
  readonly #count: number
  #weight = 0
  #stopped = false

  constructor(context: Context, count: number) {
    this.#context = context
    this.#count = count
  }

  /** Rejects with `CLOSED` if the member stops. */
  async walk(tables: readonly WalkedTable[]): Promise<void> {
    const { settings, runtime, conditions } = this.#context
    const first = Math.floor(runtime.random() * settings.partitions)
    for (let offset = 0; offset < settings.partitions; offset++) {
      const partition = (first + offset) % settings.partitions
      for (const table of tables) {
        let after: string | undefined
        do {
          if (this.#weight >= WEIGHT_PER_TICK) {
            this.#weight = 0
            await conditions.pause(TICK_MS)
          }
          if (this.#stopped) return
          after = this.#readPage(table, partition, after)
        } while (after !== undefined)
      }
    }
    this.complete = true
  }

  stop(): void {
    this.#stopped = true
  }

  /** Returns where the partition's next page begins, if it has one. */
  #readPage({ holding, owns }: WalkedTable, partition: number, after?: string): string | undefined {
    this.#weight += 1 / 16
    if (holding.isBlank(partition) || !owns(partition)) return undefined
    const nowMs = holding.clock.nowMs()
    const note = (entry: Entry, key: string): undefined => {
      const bytes = contentBytes(entry)
      this.#weight += 1 + bytes / 4096
      if (isLive(entry, nowMs)) this.#note(holding.name, key, bytes)
    }
    return holding.replica(partition).page(after, PAGE_BYTES, note, '', PAGE_BYTES).next
  }

  #note(table: string, key: string, bytes: number): void {
    this.entries++
    if (bytes <= (this.largest[this.#count - 1]?.bytes ?? -1)) return
    const place = this.largest.findLastIndex((other) => other.bytes >= bytes) + 1
    this.largest.splice(place, 0, { table, key, bytes })
    this.largest.length = Math.min(this.largest.length, this.#count)
  }
}
