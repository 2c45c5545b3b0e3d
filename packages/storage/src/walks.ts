import type { Partition } from './partition.ts'
import { type KeyOrder, SortedKeys } from './sorted-keys.ts'

/** A walk that asks for no page in this time counts as abandoned. If it goes on, the keys are listed again. */
export const WALK_IDLE_MS = 10_000

interface Walk {
  readonly keys: SortedKeys
  usedAtMs: number
  /** How many keys the partition has lost since they were listed. */
  removed: number
}

/**
 * The sorted keys of the partitions that are being walked, kept from page to page. All walks of a partition in one
 * order share them. They only save time, so they can be dropped at any moment.
 */
export class Walks {
  readonly #byPartition = new Map<Partition, Map<KeyOrder, Walk>>()

  /** The number of partitions with sorted keys. */
  get size(): number {
    return this.#byPartition.size
  }

  keysOf(partition: Partition, order: KeyOrder, nowMs: number): SortedKeys {
    const walks = this.#byPartition.get(partition) ?? new Map<KeyOrder, Walk>()
    const walk = walks.get(order) ?? {
      keys: new SortedKeys(order, partition.keys()),
      usedAtMs: 0,
      removed: 0,
    }
    walk.usedAtMs = nowMs
    this.#byPartition.set(partition, walks.set(order, walk))
    partition.walked = true
    return walk.keys
  }

  added(partition: Partition, key: string): void {
    for (const { keys } of this.#byPartition.get(partition)?.values() ?? []) keys.add(key)
  }

  /** Sorted keys include removed ones, so they are dropped before those outnumber the rest. */
  removed(partition: Partition): void {
    for (const [order, walk] of this.#byPartition.get(partition) ?? []) {
      if (++walk.removed > (partition.slots?.size ?? 0)) this.end(partition, order)
    }
  }

  /** Without an order, ends all walks of the partition. */
  end(partition: Partition, order?: KeyOrder): void {
    const walks = this.#byPartition.get(partition)
    if (order) walks?.delete(order)
    if (order && walks?.size) return
    this.#byPartition.delete(partition)
    partition.walked = false
  }

  endIdle(nowMs: number): void {
    for (const [partition, walks] of this.#byPartition) {
      for (const [order, { usedAtMs }] of walks)
        if (nowMs - usedAtMs >= WALK_IDLE_MS) this.end(partition, order)
    }
  }
}
