import { newestStamp, tombstone } from '@covey/crdt'
import { WriteFact } from '../replicas/receipts.ts'
import { type Payload, readPayload, writePayload } from '../values/payload.ts'
import { Code } from './codes.ts'
import { type Operation, packed } from './operation.ts'
import { WRITE } from './writes.ts'

/** A member's plain write, with the version under which it was first sent. */
export interface Rewrite {
  readonly stamp: number
  readonly writer: number
  /** The owner applied the write, and another replica could not. */
  readonly ordered: boolean
  readonly payload: Payload
}

/**
 * Gives a plain write a new version, unless the first try had an effect that a second would repeat. The result
 * says whether the write found a value, if that is known here.
 */
export const REWRITE: Operation<Rewrite, boolean | undefined> = {
  code: Code.rewrite,
  mode: 'repeatable',
  plain: true,
  args: packed(
    (bytes, { stamp, writer, ordered, payload }) => {
      bytes.f64(stamp)
      bytes.uint(writer)
      bytes.u8(Number(ordered))
      writePayload(bytes, payload)
    },
    (reader) => ({
      stamp: reader.f64(),
      writer: reader.uint(),
      ordered: reader.u8() === 1,
      payload: readPayload(reader),
    }),
  ),
  result: {
    pack: (found) => (found === undefined ? undefined : Number(found)),
    unpack: (stored) => (stored === undefined ? undefined : stored === 1),
  },
  run(scope, key, rewrite) {
    const { stamp, writer, ordered, payload } = rewrite
    const current = scope.replica.get(key)
    const intact =
      current?.stamp === stamp &&
      current.writer === writer &&
      current.revision === 0 &&
      !current.shares &&
      (current.value === undefined) === (payload.value === undefined)
    const facts = scope.factsOf(rewrite)
    const foundAtFirst = facts & WriteFact.removed ? true : undefined
    // A new owner may be the replica that refused the write, and still hold what came before it.
    const refusedHere = ordered && current !== undefined && newestStamp(current) < stamp
    if (!intact && !refusedHere && (ordered || facts & WriteFact.ordered)) {
      // What ended the write here may have left the older value at the replica that refused it.
      if (ordered) scope.copy(key, { ...(current ?? tombstone(stamp, writer)), changed: scope.stamp() })
      else scope.awaitReplicas()
      return foundAtFirst
    }
    const found = WRITE.run(scope, key, payload)
    // The write still counts as having found what its first try removed here, unless a `take` gave that value out.
    const taken = current !== undefined && current.revision > 0
    return intact ? foundAtFirst : found || (foundAtFirst === true && !taken)
  },
}
