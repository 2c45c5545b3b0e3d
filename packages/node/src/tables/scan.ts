import type { Stored } from '@covey/storage'
import type { Found } from './operations.ts'

/** Pages fetched ahead: most are small, and waiting for each in turn would take a round trip per partition. */
const MAX_AHEAD = 16
const PAIRS_AHEAD = 2_000

type Fetch = (partition: number, after: string | undefined) => Promise<Found>

/** Walks every partition in order. A key is in one partition and pages go by key, so none comes twice. */
export async function* scan(
  partitions: number,
  limit: number,
  fetch: Fetch,
): AsyncGenerator<readonly [string, Stored | undefined]> {
  const ahead: Promise<Found>[] = []
  let window = 2
  let left = limit
  for (let partition = 0; partition < partitions && left > 0; partition++) {
    while (ahead.length < window && partition + ahead.length < partitions) {
      const page = fetch(partition + ahead.length, undefined)
      // The consumer may stop before it reaches this page.
      page.catch(() => undefined)
      ahead.push(page)
    }
    for (let page = await (ahead.shift() as Promise<Found>); ; page = await fetch(partition, page.next)) {
      window = page.next === undefined ? Math.min(MAX_AHEAD, PAIRS_AHEAD / (page.pairs.length + 1)) : 1
      for (const pair of page.pairs) {
        yield pair
        if (--left === 0) return
      }
      if (page.next === undefined) break
    }
  }
}
