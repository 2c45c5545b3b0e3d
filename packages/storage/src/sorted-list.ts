/** A change copies one run, and the list of runs. At 10,000 items the two are about equally long. */
const MAX_RUN = 128

type Compare<Probe> = (a: Probe, b: Probe) => number

/** An immutable set in sorted order. A changed list shares all but one or two of its runs with the original. */
export class SortedList<Item extends Probe, Probe = Item> {
  readonly length: number
  readonly #compare: Compare<Probe>
  /** None is empty. */
  readonly #runs: readonly (readonly Item[])[]

  constructor(compare: Compare<Probe>, runs: readonly (readonly Item[])[] = [], length = 0) {
    this.length = length
    this.#compare = compare
    this.#runs = runs
  }

  /** A list in the same order, of these items alone. Of equal items, one stays. */
  of(items: readonly Item[]): SortedList<Item, Probe> {
    const compare = this.#compare
    const sorted = items
      .toSorted(compare)
      .filter((item, at, all) => at === 0 || compare(all[at - 1] as Item, item) !== 0)
    const runs = Array.from({ length: Math.ceil(sorted.length / MAX_RUN) }, (_, run) =>
      sorted.slice(run * MAX_RUN, (run + 1) * MAX_RUN),
    )
    return runs.length === 0 && this.length === 0 ? this : new SortedList(compare, runs, sorted.length)
  }

  *[Symbol.iterator](): Generator<Item> {
    for (const run of this.#runs) yield* run
  }

  /** The items that are not below `probe`. */
  *from(probe: Probe): Generator<Item> {
    let [run, at] = this.#locate(probe)
    for (; run < this.#runs.length; run++, at = 0) {
      const items = this.#runs[run] as readonly Item[]
      for (; at < items.length; at++) yield items[at] as Item
    }
  }

  find(probe: Probe): Item | undefined {
    const [run, at] = this.#locate(probe)
    const item = this.#runs[run]?.[at]
    return item !== undefined && this.#compare(item, probe) === 0 ? item : undefined
  }

  /** No equal item may be in the list. */
  with(item: Item): SortedList<Item, Probe> {
    const [run, at] = this.#locate(item)
    const grown = (this.#runs[run] ?? []).toSpliced(at, 0, item)
    const parts = grown.length > MAX_RUN ? [grown.slice(0, MAX_RUN / 2), grown.slice(MAX_RUN / 2)] : [grown]
    return new SortedList(this.#compare, this.#runs.toSpliced(run, 1, ...parts), this.length + 1)
  }

  /** The item must be in the list. */
  without(item: Probe): SortedList<Item, Probe> {
    const runs = this.#runs
    const [run, at] = this.#locate(item)
    const shrunk = (runs[run] as readonly Item[]).toSpliced(at, 1)
    const earlier = runs[run - 1]
    let left: (readonly Item[])[]
    if (shrunk.length === 0) left = runs.toSpliced(run, 1)
    // Short runs are joined, or a list that keeps one item in a hundred would end with a run for each.
    else if (earlier && earlier.length + shrunk.length <= MAX_RUN / 2)
      left = runs.toSpliced(run - 1, 2, earlier.concat(shrunk))
    else left = runs.with(run, shrunk)
    return new SortedList(this.#compare, left, this.length - 1)
  }

  /** The place of the first item that is not below `probe`, or else the end of the last run. */
  #locate(probe: Probe): [run: number, at: number] {
    const runs = this.#runs
    const isBelow = (item: Item | undefined) => this.#compare(item as Item, probe) < 0
    const run = countWhile(runs.length - 1, (index) => isBelow(runs[index]?.at(-1)))
    const items = runs[run] ?? []
    return [run, countWhile(items.length, (index) => isBelow(items[index]))]
  }
}

/** A binary search among the numbers below `limit`, for the first that fails the test. */
function countWhile(limit: number, holds: (index: number) => boolean): number {
  let low = 0
  for (let high = limit; low < high; ) {
    const middle = (low + high) >> 1
    if (holds(middle)) low = middle + 1
    else high = middle
  }
  return low
}
