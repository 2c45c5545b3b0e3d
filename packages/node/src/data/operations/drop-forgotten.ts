import { newestStamp } from '@covey/crdt'
import { isLive } from '@covey/storage'
import {
  type ForgottenDeletes,
  readForgottenDeletes,
  writeForgottenDeletes,
} from '../replicas/forgotten-deletes.ts'
import { Code } from './codes.ts'
import { type Operation, packed, plain } from './operation.ts'

/**
 * Drops the entries that the losing side of a heal may have deleted and then forgotten, and says how many. Each
 * replica judges its own entries, since the owner may have evicted some that the others have.
 */
export const DROP_FORGOTTEN: Operation<ForgottenDeletes, number> = {
  code: Code.dropForgotten,
  mode: 'repeatable',
  upkeep: true,
  timed: true,
  args: packed(writeForgottenDeletes, readForgottenDeletes),
  result: plain(),
  run(scope, _key, deletes) {
    const { replica, nowMs } = scope
    scope.mark({ cutoff: 0, floor: deletes.floor, emptiedAt: 0 }, { ...deletes, changed: scope.stamp() })
    return replica
      .endedBy(deletes)
      .filter(({ entry, tombstone }) => isLive(entry, nowMs) && newestStamp(entry) <= tombstone.stamp).length
  },
}
