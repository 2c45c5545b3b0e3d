import { BAG_ADD, BAG_REMOVE } from './bag.ts'
import { BORROW, WRITE_THROUGH } from './borrow.ts'
import { DROP_FORGOTTEN } from './drop-forgotten.ts'
import { KEY_PAGE } from './key-page.ts'
import { COMMIT, LOCK, RELEASE } from './leasing.ts'
import { CONCLUDE, FINISH, FINISH_LATE, HEARTBEAT, LOAD } from './loading.ts'
import { ACQUIRE, RENEW, TAKE_TURN, UNLOCK } from './locks.ts'
import type { Operation } from './operation.ts'
import { COUNT, GET, INSPECT, LIFETIME, LOOK } from './reads.ts'
import { RECONCILE } from './reconcile.ts'
import { REPLACE } from './replace.ts'
import { REWRITE } from './rewrite.ts'
import { SCAN } from './scan.ts'
import { SCHEMA_TWINS } from './schemas.ts'
import { APPEND, EXPIRY, INCREMENT_FLOAT, INCREMENT_INTEGER, LENGTH, RETIME_IF, SET_IF } from './strings.ts'
import { CLEAR, INVALIDATE, PRUNE, PURGE, WRITE_TIMES } from './sweeping.ts'
import { TRANSFER } from './transfer.ts'
import { ADD, EXPIRE, INCREMENT, PUT, REFRESH, TAKE, TOUCH, UPDATE, WRITE } from './writes.ts'

/** What callers do to a table. The simulator's workload must cover each one that changes a key. */
export const TABLE_OPERATIONS: readonly Operation[] = [
  ...[INCREMENT, EXPIRE, REFRESH, TOUCH, UPDATE, WRITE, PUT, ADD, TAKE, REWRITE],
  ...[BAG_ADD, BAG_REMOVE],
  ...[SET_IF, RETIME_IF, APPEND, INCREMENT_INTEGER, INCREMENT_FLOAT, REPLACE],
  ...[GET, LIFETIME, COUNT, LOOK, INSPECT, SCAN],
  ...[CLEAR, INVALIDATE, PURGE, WRITE_TIMES, PRUNE],
  ...[LOCK, COMMIT, RELEASE, LOAD, FINISH, FINISH_LATE, CONCLUDE, HEARTBEAT],
  ...[ACQUIRE, RENEW, UNLOCK, TAKE_TURN],
  ...[EXPIRY, LENGTH, KEY_PAGE],
  ...SCHEMA_TWINS.values(),
]

const BY_CODE = new Array<Operation | undefined>(256).fill(undefined)
for (const operation of [...TABLE_OPERATIONS, TRANSFER, RECONCILE, DROP_FORGOTTEN, BORROW, WRITE_THROUGH])
  BY_CODE[operation.code] = operation

/** Returns nothing for a code that only a later release knows. */
export function operationOf(code: number): Operation | undefined {
  return BY_CODE[code]
}
