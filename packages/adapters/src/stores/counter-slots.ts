import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { CoveyError } from '@covey/node'

// The buffer is a header and then slots, 32 bytes each.
//   header: int32 FORMAT, int32 lock, int32 tickets
//   slot:   the first 16 bytes of the key's SHA-256, float64 value, float64 end of life (0 for a free slot)
const SLOT_BYTES = 32
const INTS = SLOT_BYTES / 4
const FLOATS = SLOT_BYTES / 8
const [FORMAT_AT, LOCK_AT, TICKETS_AT] = [0, 1, 2]
const [VALUE_AT, END_AT] = [2, 3]
const FORMAT = 0x43_56_43_01

/** A key lies this near its home. In a half-full table, the odds of no room there are under one in 10^10. */
const REACH = 128
const SPINS = 2_000
/** The lock is held for microseconds. Naps are counted, not time, so that a paused process loses nothing. */
const NAPS_BEFORE_TAKEOVER = 2_000

/** `performance.now` starts anew in each thread. */
export function sharedNowMs(): number {
  return Number(process.hrtime.bigint()) / 1e6
}

export interface Counter {
  readonly value: number
  readonly endMs: number
}

/** A hash table of numbers in shared memory, behind one lock. */
export class CounterSlots {
  readonly #ints: Int32Array
  readonly #floats: Float64Array
  readonly #count: number

  static allocate(capacity: number): SharedArrayBuffer {
    const buffer = new SharedArrayBuffer((1 + 2 * capacity) * SLOT_BYTES)
    new Int32Array(buffer)[FORMAT_AT] = FORMAT
    return buffer
  }

  static fits(buffer: SharedArrayBuffer): boolean {
    const { byteLength } = buffer
    return (
      byteLength > SLOT_BYTES && byteLength % SLOT_BYTES === 0 && new Int32Array(buffer)[FORMAT_AT] === FORMAT
    )
  }

  constructor(buffer: SharedArrayBuffer) {
    this.#ints = new Int32Array(buffer)
    this.#floats = new Float64Array(buffer)
    this.#count = buffer.byteLength / SLOT_BYTES - 1
  }

  /** Runs `use` atomically, with the key's counter and a function that replaces or removes it. */
  async with<Result>(
    key: string,
    use: (counter: Counter | undefined, replace: (next: Counter | undefined) => void) => Result,
  ): Promise<Result> {
    const hash = createHash('sha256').update(key, 'utf16le').digest()
    const digest = [0, 4, 8, 12].map((at) => hash.readInt32LE(at))
    const ints = this.#ints
    const ticket = (Atomics.add(ints, TICKETS_AT, 1) << 1) | 1
    // Never `Atomics.wait`, which would stall this thread's event loop.
    for (let holder = 0, naps = 0; !this.#tryLock(ticket, naps >= NAPS_BEFORE_TAKEOVER ? holder : 0); ) {
      await sleep(1)
      const seen = Atomics.load(ints, LOCK_AT)
      naps = seen === holder ? naps + 1 : 0
      holder = seen
    }
    try {
      const slot = this.#find(digest)
      return use(slot === undefined ? undefined : this.#read(slot), (next) => this.#write(slot, digest, next))
    } finally {
      Atomics.compareExchange(ints, LOCK_AT, ticket, 0)
    }
  }

  /** `from` is 0, or the ticket of a worker that was terminated while it held the lock. */
  #tryLock(ticket: number, from: number): boolean {
    for (let spin = 0; spin < SPINS; spin++) {
      if (Atomics.compareExchange(this.#ints, LOCK_AT, from, ticket) === from) return true
    }
    return false
  }

  #near(digest: number[], accepts: (slot: number) => boolean): number | undefined {
    const home = (digest[0] as number) >>> 0
    for (let step = 0; step < Math.min(REACH, this.#count); step++) {
      const slot = 1 + ((home + step) % this.#count)
      if (accepts(slot)) return slot
    }
    return undefined
  }

  #find(digest: number[]): number | undefined {
    const ints = this.#ints
    const nowMs = sharedNowMs()
    return this.#near(
      digest,
      (slot) =>
        ints[slot * INTS] === digest[0] &&
        digest.every((word, index) => ints[slot * INTS + index] === word) &&
        this.#read(slot).endMs > nowMs,
    )
  }

  #read(slot: number): Counter {
    const at = slot * FLOATS
    return { value: this.#floats[at + VALUE_AT] as number, endMs: this.#floats[at + END_AT] as number }
  }

  /** The end of life is written last, so a worker that is terminated midway leaves no half-made counter. */
  #write(found: number | undefined, digest: number[], next: Counter | undefined): void {
    if (!next) {
      if (found !== undefined) this.#floats[found * FLOATS + END_AT] = 0
      return
    }
    const nowMs = sharedNowMs()
    const slot = found ?? this.#near(digest, (one) => this.#read(one).endMs <= nowMs)
    if (slot === undefined)
      throw new CoveyError(
        'OVERLOADED',
        `no room for another counter: raise capacity from ${this.#count / 2}`,
      )
    this.#ints.set(digest, slot * INTS)
    this.#floats[slot * FLOATS + VALUE_AT] = next.value
    this.#floats[slot * FLOATS + END_AT] = next.endMs
  }
}
