/*
 * A partition's keys in order, sorted only as far as walks reach, so that no page pays for sorting them all.
 *
 * The keys lie in runs, which are in order among themselves. At first there is one. A walk splits the run that it
 * needs around a pivot until it is short, and sorts that: a quicksort that does its work page by page.
 * A new key joins its run unsorted. A removed key stays, since finding it could mean searching a long run.
 */

/** Longer runs are split instead of sorted. Raising it costs each page more sorting after a write. */
const RUN_KEYS = 256
const PIVOT_SAMPLES = 15
/** A split that leaves one side less than this share is redone around the true median. */
const MIN_SHARE = 1 / 32

export type Rank = string | number

/** An order to walk keys in. Keys of one rank come in the order in which they were added. */
export interface KeyOrder<R extends Rank = Rank> {
  /** Leaves keys out of the order. */
  omits?(key: string): boolean
  rank(key: string): R
}

interface Run {
  /** The lowest rank that belongs here. The first run has no such bound. */
  readonly from: Rank | undefined
  keys: string[]
  sorted: boolean
}

export class SortedKeys {
  readonly #order: KeyOrder
  readonly #runs: Run[]

  constructor(order: KeyOrder, keys: string[]) {
    this.#order = order
    const kept = order.omits ? keys.filter((key) => !order.omits?.(key)) : keys
    this.#runs = [{ from: undefined, keys: kept, sorted: false }]
  }

  add(key: string): void {
    if (this.#order.omits?.(key)) return
    const run = this.#runs[this.#runIndexOf(this.#order.rank(key))] as Run
    run.keys.push(key)
    run.sorted = false
  }

  /** The keys of rank `from` and above, removed ones too. Nothing may be added until the caller has stopped. */
  *from(from: Rank): Generator<string> {
    const first = this.#sortedRunAt(from)
    const { keys } = this.#runs[first] as Run
    yield* keys.slice(countWhile(keys, (key) => this.#order.rank(key) < from))
    for (let index = first + 1; index < this.#runs.length; index++) {
      const run = this.#runs[index] as Run
      if (!run.sorted) this.#sortedRunAt(run.from as Rank)
      yield* run.keys
    }
  }

  #runIndexOf(rank: Rank): number {
    return countWhile(this.#runs, ({ from }) => from === undefined || from <= rank) - 1
  }

  /** Sorts the run that the rank belongs in, and returns its index. */
  #sortedRunAt(rank: Rank): number {
    for (;;) {
      const index = this.#runIndexOf(rank)
      const run = this.#runs[index] as Run
      if (run.sorted) return index
      const upper = run.keys.length > RUN_KEYS ? this.#split(run) : undefined
      if (upper) this.#runs.splice(index + 1, 0, upper)
      else this.#sort(run)
    }
  }

  /** Takes the upper part off a run, unless the run's lower half is all of one rank. */
  #split(run: Run): Run | undefined {
    const { rank } = this.#order
    const { keys } = run
    const samples = Array.from({ length: PIVOT_SAMPLES }, (_, index) =>
      rank(keys[Math.floor(((index + 0.5) * keys.length) / PIVOT_SAMPLES)] as string),
    )
    let [lower, upper] = this.#divide(keys, medianOf(samples))
    if (Math.min(lower.length, upper.keys.length) < keys.length * MIN_SHARE)
      [lower, upper] = this.#divide(keys, medianOf(keys.map(rank)))
    if (lower.length === 0) return undefined
    run.keys = lower
    return upper
  }

  #divide(keys: readonly string[], pivot: Rank): [lower: string[], upper: Run] {
    const { rank } = this.#order
    const [lower, upper]: [string[], string[]] = [[], []]
    for (const key of keys) (rank(key) < pivot ? lower : upper).push(key)
    return [lower, { from: pivot, keys: upper, sorted: false }]
  }

  #sort(run: Run): void {
    const { rank } = this.#order
    // A key that was removed and added again is listed twice, and its later place counts.
    const keys = [...new Set(run.keys.reverse())].reverse()
    const ranked = keys.map((key) => ({ key, rank: rank(key) }))
    run.keys = ranked.sort((a, b) => compare(a.rank, b.rank)).map(({ key }) => key)
    run.sorted = true
  }
}

function compare(a: Rank, b: Rank): number {
  return a < b ? -1 : a > b ? 1 : 0
}

function medianOf(ranks: Rank[]): Rank {
  return ranks.sort(compare)[ranks.length >> 1] as Rank
}

/** How many items pass the test, given that those come first. */
function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (passes(items[middle] as Item)) low = middle + 1
    else high = middle
  }
  return low
}
