import { Ghosts, isLater } from './ghosts.ts'
import { LruShadow } from './lru-shadow.ts'
import { SlotQueue } from './slot-queue.ts'
import { Field, type Slots } from './slots.ts'

/*
 * Which entry goes next. 'lru' and 'lrw' need one queue, the window. 'adaptive' starts from S3-FIFO (Yang
 * and others, SOSP 2023): a new entry waits in a small window and goes from there unless it is used again,
 * so a scan never reaches main. In main, each use buys one more round, up to three. It differs in three ways:
 *
 * - A use also renews an entry in its queue, so a window that takes all the room is an LRU cache.
 * - An evicted key that returns enters main only if it was used later than the entry it would push out.
 *   In a loop that never happens, so main keeps a part of the loop instead of chasing all of it.
 * - The window grows with each miss that LRU would have hit, and shrinks with each hit that LRU would
 *   have missed. Where recency rules, the policy thus turns into LRU, and afterwards back.
 */
export type Policy = 'adaptive' | 'lru' | 'lrw'

const MIN_WINDOW_SHARE = 0.1
/** Main never closes, or nothing would show that it has become worth having again. */
const MAX_WINDOW_SHARE = 0.995
/** Entries by which one win or loss moves the window. Raising it adapts sooner, and follows noise. */
const STEP = 3
/** Entries that every miss takes from the window: a main that is too small to win could never grow otherwise. */
const DRIFT = 0.015
/** After this many entries, a search for a victim ignores credit, so that no write stalls. */
const MAX_SEARCH = 256

/** A slot's state is its credit, plus this flag. */
const IN_MAIN = 4
const MAX_CREDIT = 3

export class EvictionOrder {
  readonly #slots: Slots
  readonly #window: SlotQueue
  readonly #main: SlotQueue
  readonly #shadow = new LruShadow()
  #policy: Policy = 'adaptive'
  /** Made by the first adaptive eviction. Until then, a use only adds credit. */
  #ghosts: Ghosts | undefined
  #windowShare = MIN_WINDOW_SHARE
  /** The next `remove` is of a victim, which LRU might have kept. */
  #evicting = false

  constructor(slots: Slots) {
    this.#slots = slots
    this.#window = new SlotQueue(slots)
    this.#main = new SlotQueue(slots)
  }

  get size(): number {
    return this.#window.size + this.#main.size
  }

  get exact(): boolean {
    return this.#policy !== 'adaptive'
  }

  /** Takes no time: entries find their new places as they are used or evicted. */
  setPolicy(policy: Policy): void {
    this.#policy = policy
    if (policy !== 'adaptive') this.#ghosts = undefined
  }

  add(slot: number): void {
    let state = 0
    if (this.#ghosts) {
      const usedAt = this.#ghosts.take(this.#slots.key(slot))
      const lost = usedAt !== undefined && this.#shadow.surelyHolds(usedAt)
      this.#resizeWindow(lost ? STEP : -DRIFT)
      if (usedAt !== undefined && this.#admits(usedAt)) state = IN_MAIN
      this.#shadow.use(usedAt, this.size)
    }
    this.#slots.setState(slot, state)
    this.#slots.setField(slot, Field.usedAt, this.#shadow.now)
    this.#queueOf(slot).push(slot)
    // While there is room, main takes whatever leaves the window.
    if (this.#policy === 'adaptive' && !this.#ghosts && this.#windowExcess() > 0)
      this.#promote(this.#window.oldest)
  }

  read(slot: number): void {
    if (this.#policy !== 'lrw') this.written(slot)
  }

  written(slot: number): void {
    const state = this.#slots.state(slot)
    if (this.#policy === 'adaptive') {
      if ((state & MAX_CREDIT) < MAX_CREDIT) this.#slots.setState(slot, state + 1)
      if (!this.#ghosts) return
      const usedAt = this.#slots.field(slot, Field.usedAt)
      if (this.#shadow.surelyLacks(usedAt)) this.#resizeWindow(-STEP)
      this.#shadow.use(usedAt, this.size)
      this.#slots.setField(slot, Field.usedAt, this.#shadow.now)
      this.#queueOf(slot).renew(slot)
    } else if (state & IN_MAIN) {
      this.#main.remove(slot)
      this.#slots.setState(slot, 0)
      this.#window.push(slot)
    } else {
      this.#window.renew(slot)
    }
  }

  remove(slot: number): void {
    this.#queueOf(slot).remove(slot)
    if (!this.#ghosts) return
    if (!this.#evicting) this.#shadow.forget(this.#slots.field(slot, Field.usedAt))
    this.#evicting = false
    if (this.size === 0) this.#ghosts = undefined
  }

  /** Call after an entry has moved to `slot`. */
  renumber(slot: number): void {
    this.#queueOf(slot).renumber(slot)
  }

  /** The entry that the caller must remove next. `spared` was just written, and is not the only one. */
  pickVictim(spared: number): number {
    if (this.#policy !== 'adaptive') return this.#main.size > 0 ? this.#main.oldest : this.#window.oldest
    for (let searched = 0; ; searched++) {
      const mainIsSpent = this.#main.size === 0 || (this.#main.size === 1 && this.#main.oldest === spared)
      const fromWindow = mainIsSpent || this.#windowExcess() > 0
      const slot = fromWindow ? this.#window.oldest : this.#main.oldest
      const state = this.#slots.state(slot)
      const credit = state & MAX_CREDIT
      if (slot !== spared && (credit === 0 || searched >= MAX_SEARCH)) return this.#remember(slot)
      if (credit > 0) this.#slots.setState(slot, fromWindow ? 0 : state - 1)
      if (fromWindow) this.#promote(slot)
      else this.#main.renew(slot)
    }
  }

  #remember(victim: number): number {
    if (!this.#ghosts) this.#shadow.start(this.size)
    if (!this.#ghosts?.suits(this.size)) this.#ghosts = new Ghosts(this.size)
    this.#ghosts.add(this.#slots.key(victim), this.#slots.field(victim, Field.usedAt))
    this.#evicting = true
    return victim
  }

  /** Whether a key that returns goes straight to main. */
  #admits(usedAt: number): boolean {
    if (this.#main.size === 0 || this.#windowExcess() > 1) return true
    return isLater(usedAt, this.#slots.field(this.#main.oldest, Field.usedAt))
  }

  #resizeWindow(entries: number): void {
    const share = this.#windowShare + entries / (this.size + 1)
    this.#windowShare = Math.min(MAX_WINDOW_SHARE, Math.max(MIN_WINDOW_SHARE, share))
  }

  /** However small the store, a victim leaves an entry in each queue. */
  #windowExcess(): number {
    return this.#window.size - Math.max(1, Math.min(this.size * this.#windowShare, this.size - 2))
  }

  #promote(slot: number): void {
    this.#window.remove(slot)
    this.#slots.setState(slot, this.#slots.state(slot) | IN_MAIN)
    this.#main.push(slot)
  }

  #queueOf(slot: number): SlotQueue {
    return this.#slots.state(slot) & IN_MAIN ? this.#main : this.#window
  }
}
