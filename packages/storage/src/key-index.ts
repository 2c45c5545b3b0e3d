import { NONE } from './slot-queue.ts'
import type { Slots } from './slots.ts'

/*
 * Finds a key's slot. A Map would do, but it visits every key in a bucket to compare it, which is a cache
 * miss each, and takes twice the memory. Here a place holds the whole hash beside the slot, so only the right
 * key is visited, and growing visits none. Probing is linear, and a removal closes its gap.
 */
/** Each shard grows alone, so that growing never stalls: 10 million entries take about 3 ms a shard. */
const SHARD_BITS = 5
const MIN_PLACES = 8
const MAX_LOAD = 0.7
const MIN_LOAD = 0.15
/** A place is a hash, and then a slot plus one, so that zero means free. */
const WIDTH = 2
const NO_PLACES = new Int32Array(WIDTH)

export class KeyIndex {
  readonly #slots: Slots
  readonly #seed: number
  readonly #isUnique: ((key: string) => boolean) | undefined
  readonly #shards = new Array<Int32Array>(1 << SHARD_BITS).fill(NO_PLACES)
  readonly #counts = new Int32Array(1 << SHARD_BITS)

  /** A random `seed` keeps whoever chooses the keys from making them collide. */
  constructor(slots: Slots, seed: number, isUnique?: (key: string) => boolean) {
    this.#isUnique = isUnique
    this.#slots = slots
    this.#seed = seed | 0
  }

  /** A key that is not unique never has the same hash under two salts, so they keep partitions apart. */
  hashOf(key: string, salt: number): number {
    let hash = this.#seed
    for (let index = 0; index < key.length; index++) {
      hash = Math.imul(hash ^ key.charCodeAt(index), 0x9e3779b1)
      hash ^= hash >>> 15
    }
    hash = Math.imul(this.#isUnique?.(key) ? hash : hash ^ salt, 0x85ebca6b)
    return hash ^ (hash >>> 16)
  }

  find(key: string, hash: number): number {
    const places = this.#shardOf(hash)
    const mask = places.length - 1
    for (let at = (hash * WIDTH) & mask; ; at = (at + WIDTH) & mask) {
      const slot = (places[at + 1] as number) - 1
      if (slot === NONE || (places[at] === hash && this.#slots.key(slot) === key)) return slot
    }
  }

  /** Reads where `find` would begin. */
  touch(hash: number): number {
    const places = this.#shardOf(hash)
    return places[(hash * WIDTH) & (places.length - 1)] as number
  }

  /** Like `find`, but trusts the hash. */
  likelySlot(hash: number): number {
    const places = this.#shardOf(hash)
    const mask = places.length - 1
    let at = (hash * WIDTH) & mask
    while (places[at] !== hash && places[at + 1] !== 0) at = (at + WIDTH) & mask
    return (places[at + 1] as number) - 1
  }

  add(hash: number, slot: number): void {
    this.#count(hash, 1)
    insert(this.#shardOf(hash), hash, slot + 1)
  }

  remove(hash: number, slot: number): void {
    const places = this.#shardOf(hash)
    const mask = places.length - 1
    let gap = placeOf(places, hash, slot)
    for (let at = (gap + WIDTH) & mask; places[at + 1] !== 0; at = (at + WIDTH) & mask) {
      const home = ((places[at] as number) * WIDTH) & mask
      if (((at - home) & mask) < ((at - gap) & mask)) continue
      places[gap] = places[at] as number
      places[gap + 1] = places[at + 1] as number
      gap = at
    }
    places[gap + 1] = 0
    this.#count(hash, -1)
  }

  renumber(hash: number, from: number, to: number): void {
    const places = this.#shardOf(hash)
    places[placeOf(places, hash, from) + 1] = to + 1
  }

  #shardOf(hash: number): Int32Array {
    return this.#shards[hash >>> (32 - SHARD_BITS)] as Int32Array
  }

  #count(hash: number, change: 1 | -1): void {
    const shard = hash >>> (32 - SHARD_BITS)
    const count = (this.#counts[shard] as number) + change
    this.#counts[shard] = count
    const old = this.#shardOf(hash)
    const size = old.length / WIDTH
    if (count <= size * MAX_LOAD && (count >= size * MIN_LOAD || size <= MIN_PLACES)) return
    const places = new Int32Array(Math.max(MIN_PLACES, count > size * MAX_LOAD ? size * 2 : size / 2) * WIDTH)
    for (let at = 0; at < old.length; at += WIDTH)
      if (old[at + 1] !== 0) insert(places, old[at] as number, old[at + 1] as number)
    this.#shards[shard] = places
  }
}

function insert(places: Int32Array, hash: number, mark: number): void {
  const at = placeOf(places, hash, NONE)
  places[at] = hash
  places[at + 1] = mark
}

function placeOf(places: Int32Array, hash: number, slot: number): number {
  const mask = places.length - 1
  let at = (hash * WIDTH) & mask
  while (places[at + 1] !== slot + 1) at = (at + WIDTH) & mask
  return at
}
