import type { Entry } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { ChangeEvent } from '../../data/values/change-event.ts'
import type { Payload } from '../../data/values/payload.ts'

/** Compat 0.1: its clients leave `read` out, and its members ignore it. */
export type DraftWrite = [partition: number, key: string, payload: Payload, read?: boolean]

/** What a transaction decided. `writes` is given the time on the table's clock. */
export interface Outcome {
  writes(nowMs: number): DraftWrite[]
  readonly changes: readonly ChangeEvent[]
}

export function lostLock(): CoveyError {
  return new CoveyError('LEASE_LOST', 'the transaction lost a lock, and wrote nothing')
}

/** Sees the entries of a transaction's locked keys. */
export type Decide = (entries: ReadonlyMap<string, Entry>) => Promise<Outcome>
