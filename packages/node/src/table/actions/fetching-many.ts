import { CoveyError } from '../../base/api/errors.ts'
import type { Key } from '../../base/api/types.ts'
import { runLengthOf } from './fail-open.ts'
import { type Call, fetch } from './fetching.ts'
import { type BatchLoader, LoadBatch, nextTurn } from './load-batch.ts'

/** Each key that is being loaded takes a few kilobytes here, and a lease at its owner. */
const MAX_KEYS = 50_000

/**
 * Each key is a `fetch` of its own, and the steps that they take in one turn share a frame to each member. Stale
 * keys form a second batch, so that the caller does not wait for their refresh.
 */
export async function fetchMany(
  call: Call,
  keys: readonly (readonly [given: Key, stored: string])[],
  loader: BatchLoader,
): Promise<unknown[]> {
  if (keys.length > MAX_KEYS)
    throw new CoveyError('TOO_LARGE', `fetchMany takes at most ${MAX_KEYS} keys, not ${keys.length}`)
  const { access } = call
  const [misses, refreshes] = [new LoadBatch(access, loader), new LoadBatch(access, loader)]
  const runLength = runLengthOf(access)
  const values: Promise<unknown>[] = []
  for (const [given, stored] of keys) {
    if (values.length > 0 && values.length % runLength === 0) {
      await Promise.all([misses.decided(), nextTurn(access)])
      call.follows = true
      call.runStartMs = access.table.context.runtime.now()
    }
    const source = { ...misses.sourceOf(given), forRefresh: () => refreshes.sourceOf(given) }
    const value = fetch(call, stored, source)
    value.then(source.pass, source.pass)
    values.push(value)
  }
  await misses.decided()
  misses.start()
  refreshes.start()
  return Promise.all(values)
}
