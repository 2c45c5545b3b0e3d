import type { Operation } from '../requests/operation.ts'
import { BAG_ADD, BAG_REMOVE } from './bag.ts'
import { KEY_PAGE } from './key-page.ts'
import { COMMIT, FINISH, LOAD, LOCK, RELEASE } from './leasing.ts'
import { COUNT, GET, INSPECT, LIFETIME, LOOK } from './reads.ts'
import { REWRITE } from './rewrite.ts'
import { SCAN } from './scan.ts'
import { APPEND, EXPIRY, INCREMENT_FLOAT, INCREMENT_INTEGER, LENGTH, RETIME_IF, SET_IF } from './strings.ts'
import { CLEAR, INVALIDATE, PRUNE, PURGE, WRITE_TIMES } from './sweeping.ts'
import { ADD, EXPIRE, INCREMENT, PUT, REFRESH, TAKE, TOUCH, UPDATE, WRITE } from './writes.ts'

/** The owner's operations that a caller's later ones on the same key should not overtake. */
export const KEY_WRITES: ReadonlySet<Operation> = new Set<Operation>([
  ...[INCREMENT, EXPIRE, REFRESH, TOUCH, UPDATE, WRITE, PUT, ADD, TAKE],
  ...[BAG_ADD, BAG_REMOVE],
  ...[SET_IF, RETIME_IF, APPEND, INCREMENT_INTEGER, INCREMENT_FLOAT],
])

export const TABLE_OPERATIONS: readonly Operation[] = [
  ...KEY_WRITES,
  REWRITE,
  ...[GET, LIFETIME, COUNT, LOOK, INSPECT, SCAN],
  ...[CLEAR, INVALIDATE, PURGE, WRITE_TIMES, PRUNE],
  ...[LOCK, COMMIT, RELEASE, LOAD, FINISH],
  ...[EXPIRY, LENGTH, KEY_PAGE],
]
