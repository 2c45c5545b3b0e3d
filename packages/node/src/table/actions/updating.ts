import type { Stored } from '@covey/storage'
import { randomId } from '../../base/runtime/runtime.ts'
import { COMMIT, hidesValue, LOCK } from '../../data/operations/leasing.ts'
import type { Access } from '../state/access.ts'
import { claim, release } from './claims.ts'

export interface Decision<Result> {
  readonly result: Result
  /** Left out to write nothing. With no value, a delete. */
  readonly write?: { readonly value: Stored | undefined } | undefined
}

/**
 * Reads, decides and writes under the key's lock, and starts over if the lock was lost or the key changed.
 * `hidden` says that the key has a value under another schema.
 */
export function update<Result>(
  access: Access,
  key: string,
  decide: (value: unknown, hidden: boolean) => Promise<Decision<Result>>,
): Promise<Result> {
  const { context, state } = access.table
  const deadlineMs = context.runtime.now() + context.settings.timeoutMs
  access.table.pendingLoads.outdate(key)
  const updated = state.composite(async () => {
    for (;;) {
      const id = randomId(context.runtime)
      const { stamp, seen, entry } = await claim(access, LOCK, key, { id }, deadlineMs, true)
      const unlocked = state.order.noteLock(key)
      try {
        const value = entry.value === undefined ? undefined : access.form.unpack(entry.value)
        const { result, write } = await context.conditions.within(
          decide(value, hidesValue(entry)),
          deadlineMs,
          'the function did not end in time',
        )
        const ending = () => ({
          id,
          stamp,
          seen,
          wasLive: value !== undefined,
          payload: write && access.payload(write.value, undefined),
        })
        if (await access.edit(COMMIT, key, ending, 0, true)) return result
      } catch (error) {
        release(access, key, id)
        throw error
      } finally {
        unlocked()
      }
    }
  })
  return access.table.keepAlive(updated)
}
