/*
 * What is remembered of evicted keys: a hash table of fingerprints in one typed array. A full bucket
 * overwrites its least recently used ghost. A lost ghost or a false match costs at most one poor choice.
 */
const WAYS = 4
const FINGERPRINT = 0
const USED_AT = 1
const WIDTH = 2
const BUCKET = WAYS * WIDTH
const GHOSTS_PER_ENTRY = 2

export class Ghosts {
  readonly #table: Int32Array
  readonly #buckets: number
  readonly #entries: number

  constructor(entries: number) {
    this.#entries = entries
    this.#buckets = Math.ceil(((entries + 1) * GHOSTS_PER_ENTRY) / WAYS)
    this.#table = new Int32Array(this.#buckets * BUCKET)
  }

  /** Whether the table is about the right size for a store of so many entries. */
  suits(entries: number): boolean {
    return entries <= this.#entries * 2 + 8 && this.#entries <= entries * 2 + 8
  }

  add(key: string, usedAt: number): void {
    const table = this.#table
    const fingerprint = hash(key)
    const start = this.#bucketOf(fingerprint)
    let ghost = start
    for (let way = start; way < start + BUCKET; way += WIDTH) {
      if (table[way + FINGERPRINT] === 0) {
        ghost = way
        break
      }
      if (isLater(this.#usedAt(ghost), this.#usedAt(way))) ghost = way
    }
    table[ghost + FINGERPRINT] = fingerprint
    table[ghost + USED_AT] = usedAt
  }

  /** Forgets the key and gives its last use, if it is remembered. */
  take(key: string): number | undefined {
    const fingerprint = hash(key)
    const start = this.#bucketOf(fingerprint)
    for (let way = start; way < start + BUCKET; way += WIDTH) {
      if (this.#table[way + FINGERPRINT] !== fingerprint) continue
      this.#table[way + FINGERPRINT] = 0
      return this.#usedAt(way)
    }
    return undefined
  }

  #usedAt(ghost: number): number {
    return this.#table[ghost + USED_AT] as number
  }

  #bucketOf(fingerprint: number): number {
    return ((fingerprint >>> 1) % this.#buckets) * BUCKET
  }
}

/** Compares two readings of a 32-bit counter that wraps. */
export function isLater(a: number, b: number): boolean {
  return ((a - b) | 0) > 0
}

/** FNV-1a with a final mix. Never zero, which marks a free place. */
function hash(key: string): number {
  let state = 0x811c9dc5 | 0
  for (let index = 0; index < key.length; index++)
    state = Math.imul(state ^ key.charCodeAt(index), 0x01000193)
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
  return (state ^ (state >>> 13)) | 1
}
