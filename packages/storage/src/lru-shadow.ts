import { isLater } from './ghosts.ts'

/*
 * Tells whether an LRU cache of the same size would still hold a key, without keeping its list. Time passes
 * in generations, each a fixed share of that cache's misses. The shadow counts the keys last used in each,
 * and LRU holds the newest generations that add up to its size.
 */
const GENERATIONS_PER_TURNOVER = 64
const RING = 256
const IN_RING = RING - 1

export class LruShadow {
  readonly #counts = new Int32Array(RING)
  #now = 0
  /** LRU holds some of this generation, and all that are later. */
  #edge = 0
  #held = 0
  #misses = 0

  /** The present generation. It wraps. */
  get now(): number {
    return this.#now
  }

  /** Takes the entries of a full store as one generation. */
  start(size: number): void {
    this.#counts.fill(0)
    this.#counts[this.#now & IN_RING] = this.#held = size
    this.#edge = this.#now
  }

  surelyHolds(usedAt: number): boolean {
    return isLater(usedAt, this.#edge)
  }

  surelyLacks(usedAt: number): boolean {
    return isLater(this.#edge, usedAt)
  }

  /** `usedAt` is the key's previous use, if that is known. */
  use(usedAt: number | undefined, size: number): void {
    if (usedAt === undefined || this.surelyLacks(usedAt)) this.#misses++
    else this.forget(usedAt)
    if (this.#misses * GENERATIONS_PER_TURNOVER > size) {
      this.#misses = 0
      this.#now = (this.#now + 1) | 0
    }
    this.#add(this.#now, 1)
    while (this.#edge !== this.#now) {
      const atEdge = this.#counts[this.#edge & IN_RING] as number
      if (this.#held - atEdge < size && ((this.#now - this.#edge) | 0) < IN_RING) break
      this.#add(this.#edge, -atEdge)
      this.#edge = (this.#edge + 1) | 0
    }
  }

  forget(usedAt: number): void {
    if (!this.surelyLacks(usedAt)) this.#add(usedAt, -1)
  }

  #add(generation: number, count: number): void {
    this.#counts[generation & IN_RING] = (this.#counts[generation & IN_RING] as number) + count
    this.#held += count
  }
}
