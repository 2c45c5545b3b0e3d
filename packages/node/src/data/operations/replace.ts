import { editedStamp, written } from '@covey/crdt'
import type { Stored } from '@covey/storage'
import { changeOf } from '../values/change-event.ts'
import { Code } from './codes.ts'
import { type Operation, packed, plain } from './operation.ts'
import { liveEntry } from './writes.ts'

/** In place of an edit's stamp. These numbers go on the wire. */
export const Expected = { absent: 0, anything: -1 } as const

/**
 * `overtaken` means that the lock held, and a write that takes no lock has changed the key. With `lost`, another
 * caller may have built on what the lock showed. These numbers go on the wire.
 */
export const Replaced = { done: 0, overtaken: 1, lost: 2 } as const
export type Replaced = (typeof Replaced)[keyof typeof Replaced]

export interface Replacement {
  readonly lockId: number
  /** When the key was last edited, as its lock showed, or one of `Expected`. */
  readonly expected: number
  /** With none, a delete. */
  readonly value: Stored | undefined
  /** On the cluster's clock. */
  readonly expiresAt: number
}

/**
 * Ends a lock with a write of a value and its expiry time. Unlike `COMMIT`, it also writes after a handoff has ended
 * the lock, if the key is unchanged, since its caller may have written other keys and cannot start over.
 */
export const REPLACE: Operation<Replacement, Replaced> = {
  code: Code.replace,
  mode: 'once',
  leasing: true,
  timed: true,
  args: packed(
    (writer, { lockId, expected, value, expiresAt }) => {
      for (const number of [lockId, expected, expiresAt]) writer.f64(number)
      writer.stored(value)
    },
    (reader) => ({
      lockId: reader.f64(),
      expected: reader.f64(),
      expiresAt: reader.f64(),
      value: reader.stored(),
    }),
  ),
  result: plain(),
  run(scope, key, { lockId, expected, value, expiresAt }) {
    const lock = scope.locks.on(key)
    if (lock && lock.id !== lockId) return Replaced.lost
    scope.release(key, lockId)
    if (expected !== Expected.anything) {
      const entry = liveEntry(scope, key)
      const found = entry ? editedStamp(entry) : Expected.absent
      if (found !== expected) return lock ? Replaced.overtaken : Replaced.lost
    }
    scope.write(key, written(value, scope.stamp(), scope.writer, expiresAt))
    return Replaced.done
  },
  eventOf: (key, { value }, result) => (result === Replaced.done ? changeOf(key, value) : undefined),
}
