import { bury, tombstone } from '@covey/crdt'
import { type Entry, isLive, isTombstone } from '@covey/storage'
import { EVERY_SCHEMA } from '../../base/codec/schema.ts'
import { spaceCutoffKey, tagCutoffKey } from '../../base/codec/spaces.ts'
import { Code } from './codes.ts'
import { generic, type Operation, plain, type Scope } from './operation.ts'
import { COUNT } from './reads.ts'

/**
 * Clears the partition, or the space in it that the key names. The owner has seen every acknowledged stamp
 * there, so its cut-off passes them all.
 */
export const CLEAR: Operation<undefined, number> = {
  code: Code.clear,
  wholePartition: true,
  mode: 'repeatable',
  args: plain(),
  result: plain(),
  run(scope, space) {
    if (space === '') scope.mark({ cutoff: scope.stamp(), floor: 0, emptiedAt: 0 })
    else scope.write(spaceCutoffKey(space), tombstone(scope.stamp(), scope.writer))
    scope.schema = EVERY_SCHEMA
    return COUNT.run(scope, space, false)
  },
}

/** Compat 0.1: that release invalidates a tag with a tombstone in each partition, and so do we beside it. */
export const INVALIDATE: Operation<readonly string[], number> = {
  code: Code.invalidate,
  wholePartition: true,
  mode: 'repeatable',
  args: generic(),
  result: plain(),
  run(scope, _key, tags) {
    const { replica, nowMs } = scope
    for (const tag of tags) scope.write(tagCutoffKey(tag), tombstone(scope.stamp(), scope.writer))
    const keys = new Set(tags.flatMap((tag) => replica.keysWithTag(tag)))
    return [...keys].filter((key) => isLive(replica.get(key), nowMs)).length
  },
}

export const PURGE: Operation<undefined, number> = {
  code: Code.purge,
  wholePartition: true,
  mode: 'repeatable',
  args: plain(),
  result: plain(),
  run(scope, space) {
    const { replica, nowMs } = scope
    if (replica.count() === replica.count(nowMs)) return 0
    return buryAll(scope, space, (entry) => !isTombstone(entry) && !isLive(entry, nowMs))
  },
}

/** When each live entry was last written, as doubles. */
export const WRITE_TIMES: Operation<undefined, Uint8Array> = {
  code: Code.writeTimes,
  wholePartition: true,
  mode: 'read',
  args: plain(),
  result: plain(),
  run({ replica, nowMs }, space) {
    const live = [...replica.entries()].filter(
      ([key, entry]) => key.startsWith(space) && isLive(entry, nowMs),
    )
    const times = new DataView(new ArrayBuffer(live.length * 8))
    for (const [index, [, entry]] of live.entries()) times.setFloat64(index * 8, writtenAt(entry), true)
    return new Uint8Array(times.buffer)
  },
}

/** Drops what was last written at the given stamp or earlier. */
export const PRUNE: Operation<number, number> = {
  code: Code.prune,
  wholePartition: true,
  mode: 'repeatable',
  timed: true,
  args: plain(),
  result: plain(),
  run: (scope, space, upTo) =>
    buryAll(scope, space, (entry) => isLive(entry, scope.nowMs) && writtenAt(entry) <= upTo),
}

/** When the entry was last written. For an increment or a touch, only `changed` records that. */
function writtenAt({ shares, revision, changed, stamp }: Entry): number {
  return shares || (revision > 0 && changed > revision) ? changed : stamp
}

function buryAll(scope: Scope, space: string, doomed: (entry: Entry) => boolean): number {
  let count = 0
  for (const [key, entry] of scope.replica.entries()) {
    // A locked entry is spared: the lock's holder has read it, and would write back a value made from it.
    if (!key.startsWith(space) || !doomed(entry) || (scope.locks.on(key) && isLive(entry, scope.nowMs)))
      continue
    scope.copy(key, { ...bury(entry), changed: scope.stamp() })
    count++
  }
  return count
}
