import { type Entry, type Stored, weighValue } from '@covey/storage'

/** A caller sends a request again within one failover. Receipts last for several failovers in a row. */
export const RECEIPT_MS = 60_000
/** This bound and the one on bytes are shared among the members that issue receipts. */
const MAX_RECEIPTS = 262_144
const MIN_GENERATION = 1_024
/** A receipt's memory besides its result. */
const RECEIPT_BYTES = 56

/** Says that something has taken effect: a request, by its caller and id, or a plain write, by its version. */
export interface Receipt {
  readonly origin: number
  readonly serial: number
  /** A request's packed result, or a write's `WriteFact`s. */
  readonly result: Stored | undefined
}

/** What is known of a plain write. These bits go on the wire. */
export const WriteFact = {
  /** The key's sequencer applied the write, and something may have depended on that. */
  ordered: 1,
  /** The write is a delete that found a value. */
  removed: 2,
  /** The write found no value at the sequencer, whatever it found elsewhere. */
  missed: 4,
} as const

export function writeReceipt({ writer, stamp }: Entry, facts: number): Receipt {
  return { origin: writer, serial: stamp, result: facts }
}

/** The results of one period's receipts, by origin and then by serial. */
class Generation {
  readonly results = new Map<number, Map<number, Stored | undefined>>()
  readonly startMs: number
  size = 0
  bytes = 0

  constructor(startMs: number) {
    this.startMs = startMs
  }
}

/**
 * Remembers for a while what has taken effect, so that what is sent again after a failover does not take effect
 * twice. Each issuer has its own room: a dead owner's last receipts must outlast the others' traffic.
 */
export class Receipts {
  /** By the issuer's member id: at most two generations, newest first. */
  readonly #generations = new Map<number, Generation[]>()
  readonly #maxBytes: number

  constructor(maxBytes = Number.POSITIVE_INFINITY) {
    this.#maxBytes = maxBytes
  }

  add(issuer: number, { origin, serial, result }: Receipt, nowMs: number): void {
    const generation = this.#openGeneration(issuer, nowMs)
    const results = generation.results.get(origin) ?? new Map<number, Stored | undefined>()
    if (results.size === 0) generation.results.set(origin, results)
    results.set(serial, result)
    generation.size++
    generation.bytes += RECEIPT_BYTES + weighValue(result)
  }

  /** The results that any issuer has recorded for this request or write. */
  resultsOf(origin: number, serial: number): (Stored | undefined)[] {
    const found: (Stored | undefined)[] = []
    for (const generations of this.#generations.values()) {
      for (const generation of generations) {
        const results = generation.results.get(origin)
        if (results?.has(serial)) found.push(results.get(serial))
      }
    }
    return found
  }

  /** All that the chosen issuers have recorded for one caller. */
  of(origin: number, isChosen: (issuer: number) => boolean): Receipt[] {
    return [...this.#generations]
      .flatMap(([issuer, generations]) => (isChosen(issuer) ? generations : []))
      .flatMap(({ results }) => [...(results.get(origin) ?? [])])
      .map(([serial, result]) => ({ origin, serial, result }))
  }

  factsOf({ writer, stamp }: Pick<Entry, 'writer' | 'stamp'>): number {
    return this.resultsOf(writer, stamp).reduce((facts: number, result) => facts | (result as number), 0)
  }

  tick(nowMs: number): void {
    for (const [issuer, generations] of this.#generations) {
      if (nowMs - (generations.at(-1) as Generation).startMs >= 2 * RECEIPT_MS) generations.pop()
      if (generations.length === 0) this.#generations.delete(issuer)
    }
  }

  #openGeneration(issuer: number, nowMs: number): Generation {
    const newest = this.#generations.get(issuer)?.[0]
    const share = 1 / 2 / this.#generations.size
    const room = Math.max(MIN_GENERATION, MAX_RECEIPTS * share)
    const hasRoom = newest && newest.size < room && newest.bytes < this.#maxBytes * share
    if (hasRoom && nowMs - newest.startMs < RECEIPT_MS) return newest
    const generation = new Generation(nowMs)
    this.#generations.set(issuer, newest ? [generation, newest] : [generation])
    return generation
  }
}
