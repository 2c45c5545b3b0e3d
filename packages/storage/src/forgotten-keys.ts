import type { FilterBudget } from './filter-budget.ts'

/*
 * A filter of the keys whose tombstones a partition has forgotten. For each it keeps a 32-bit hash, and the second by
 * which the tombstone had last changed, in one array with linear probing. Keys with one hash share the later second,
 * so an answer may be too late but is never too early. A Bloom filter would be smaller, but could not grow, merge
 * with another member's, or give up its oldest keys.
 */
const MAX_LOAD = 0.85
const LOAD_AFTER_RESIZE = 0.6
const MIN_PLACES = 4
/** A place is a hash and then a second, which is zero if the place is free. */
const WIDTH = 2
const KEY_BYTES = 8
/** The objects around the array. */
const OVERHEAD_BYTES = 300
const SECOND_US = 1_000_000
const LAST_SECOND = 2 ** 32 - 1
const NO_PLACES = new Uint32Array(0)

/** A filter as it goes from one member to another. */
export interface ForgottenList {
  /** Tombstones up to this stamp may have been forgotten for any key. */
  readonly unlistedFloor: number
  /** For each key its hash and its second, as 32-bit little-endian integers. */
  readonly keys: Uint8Array
}

export class ForgottenKeys {
  /** Tombstones up to this stamp may have been forgotten for any key. It rises as the filter gives keys up. */
  unlistedFloor: number
  #budget: FilterBudget | undefined
  readonly #seed: number
  #places = NO_PLACES
  #size = 0

  constructor(unlistedFloor: number, budget?: FilterBudget, seed = 0) {
    this.unlistedFloor = unlistedFloor
    this.#budget = budget
    this.#seed = seed
  }

  get size(): number {
    return this.#size
  }

  get bytes(): number {
    return this.#places.length === 0 ? 0 : OVERHEAD_BYTES + this.#places.byteLength
  }

  /** No tombstone of the key that changed after this stamp was forgotten. */
  floorOf(key: string): number {
    if (this.#size === 0) return this.unlistedFloor
    const second = this.#places[this.#placeOf(hashOf(key)) + 1] as number
    return Math.max(this.unlistedFloor, stampOf(second))
  }

  add(key: string, changed: number): void {
    if (changed <= this.unlistedFloor) return
    this.#reserve(this.#size + 1)
    this.#put(hashOf(key), secondOf(changed))
    this.#budget?.reclaim()
  }

  /** Merging a list twice changes nothing more. */
  merge({ unlistedFloor, keys }: ForgottenList): void {
    this.unlistedFloor = Math.max(this.unlistedFloor, unlistedFloor)
    const view = new DataView(keys.buffer, keys.byteOffset, keys.length)
    // Keys that come in the order of their places would crowd into one end of an array that grew as they came.
    this.#reserve(this.#size + keys.length / KEY_BYTES)
    for (let at = 0; at < keys.length; at += KEY_BYTES) {
      const second = view.getUint32(at + 4, true)
      if (stampOf(second) > this.unlistedFloor) this.#put(view.getUint32(at, true), second)
    }
    if (placesFor(this.#size) * WIDTH < this.#places.length) this.#resize(this.#size)
    this.#budget?.reclaim()
  }

  /** `restamp` gives each key's stamp in the list. */
  list(restamp: (stamp: number) => number): ForgottenList {
    const keys = new Uint8Array(this.#size * KEY_BYTES)
    const view = new DataView(keys.buffer)
    const places = this.#places
    for (let at = 0, end = 0; at < places.length; at += WIDTH) {
      if (places[at + 1] === 0) continue
      view.setUint32(end, places[at] as number, true)
      view.setUint32(end + 4, secondOf(restamp(stampOf(places[at + 1] as number))), true)
      end += KEY_BYTES
    }
    return { unlistedFloor: restamp(this.unlistedFloor), keys }
  }

  /** The stamps of about one key in `stride`, and of at least one. */
  sample(stride: number): number[] {
    const stamps: number[] = []
    const wanted = Math.ceil(this.#size / stride)
    for (let at = 1; stamps.length < wanted; at += WIDTH)
      if (this.#places[at] !== 0) stamps.push(stampOf(this.#places[at] as number))
    return stamps
  }

  /** Gives up the keys up to the stamp, for which `unlistedFloor` then stands. */
  dropUpTo(stamp: number): void {
    const places = this.#places
    const before = this.#size
    for (let at = 1; at < places.length; at += WIDTH) {
      const listed = stampOf(places[at] as number)
      if (listed === 0 || listed > stamp) continue
      this.unlistedFloor = Math.max(this.unlistedFloor, listed)
      places[at] = 0
      this.#size--
    }
    if (this.#size < before) this.#resize(this.#size)
  }

  /** Leaves the budget, and keeps the keys. */
  release(): void {
    this.#budget?.count(this, this.bytes, 0)
    this.#budget = undefined
  }

  #reserve(size: number): void {
    if (size * WIDTH > this.#places.length * MAX_LOAD) this.#resize(size)
  }

  #resize(size: number): void {
    const { bytes } = this
    const old = this.#places
    this.#places = size === 0 ? NO_PLACES : new Uint32Array(placesFor(size) * WIDTH)
    this.#size = 0
    for (let at = 0; at < old.length; at += WIDTH)
      if (old[at + 1] !== 0) this.#put(old[at] as number, old[at + 1] as number)
    this.#budget?.count(this, bytes, this.bytes)
  }

  #put(hash: number, second: number): void {
    const places = this.#places
    const at = this.#placeOf(hash)
    if (places[at + 1] === 0) this.#size++
    places[at] = hash
    places[at + 1] = Math.max(places[at + 1] as number, second)
  }

  /** The hash's place, or the free one where it would go. A random seed keeps chosen keys from crowding. */
  #placeOf(hash: number): number {
    const places = this.#places
    const share = mixed(hash ^ this.#seed) / 2 ** 32
    let at = Math.floor((share * places.length) / WIDTH) * WIDTH
    while (places[at + 1] !== 0 && places[at] !== hash) at = at + WIDTH === places.length ? 0 : at + WIDTH
    return at
  }
}

function placesFor(size: number): number {
  return size === 0 ? 0 : Math.max(MIN_PLACES, Math.ceil(size / LOAD_AFTER_RESIZE))
}

function secondOf(stamp: number): number {
  return Math.min(Math.max(Math.ceil(stamp / SECOND_US), 1), LAST_SECOND)
}

function stampOf(second: number): number {
  return second === LAST_SECOND ? Number.POSITIVE_INFINITY : second * SECOND_US
}

/** These hashes go on the wire, so the function must not change. */
function hashOf(key: string): number {
  let hash = key.length
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x2c1b3c6d)
    hash ^= hash >>> 13
  }
  return mixed(hash)
}

function mixed(bits: number): number {
  let hash = Math.imul(bits ^ (bits >>> 16), 0x7feb352d)
  hash = Math.imul(hash ^ (hash >>> 15), 0x846ca68b)
  return (hash ^ (hash >>> 16)) >>> 0
}
