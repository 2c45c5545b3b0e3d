import { WriteFact } from '../replication/receipts.ts'
import { flag, type Operation, packed } from '../requests/operation.ts'
import { type Payload, readPayload, writePayload } from './payload.ts'
import { WRITE } from './writes.ts'

/** A member's plain write, with the version under which it was first sent. */
export interface Rewrite {
  readonly stamp: number
  readonly writer: number
  /** The owner took it, and another replica could not. */
  readonly ordered: boolean
  readonly payload: Payload
}

/** Gives a plain write a new version, unless its first has had an effect that a second would repeat. */
export const REWRITE: Operation<Rewrite, boolean> = {
  code: 32,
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
  result: flag,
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
    if (!intact && !ordered && !(facts & WriteFact.ordered)) return WRITE.run(scope, key, payload)
    if (intact) WRITE.run(scope, key, payload)
    else scope.awaitReplicas()
    return (facts & WriteFact.removed) !== 0
  },
}
