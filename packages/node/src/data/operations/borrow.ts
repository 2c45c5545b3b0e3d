import { roughBytes } from '@covey/storage'
import type { Payload } from '../values/payload.ts'
import { Code } from './codes.ts'
import { type Operation, packed, plain } from './operation.ts'
import { LOOK, type Lookup, readLookup, writeLookup } from './reads.ts'
import { WRITE } from './writes.ts'

/** The longest that a write waits for a borrower that does not answer. It is part of the wire protocol. */
export const LEASE_MS = 1_000
/** Larger values are not lent: reading one costs far more than the round trip that a copy would save. */
export const MAX_LENT_BYTES = 1024 * 1024

export interface Borrowed extends Lookup {
  /** The id of the member that will recall the copy, or zero if no copy may be kept. */
  readonly lender: number
}

/** A read whose caller wants a near copy. The argument is the most copies that the caller keeps of the table. */
export const BORROW: Operation<number, Borrowed> = {
  code: Code.borrow,
  mode: 'read',
  // Only the owner knows whose write it applies, and can let the writer keep its copy.
  prefersOwner: true,
  nearCopy: 'lends',
  args: plain(),
  result: packed(
    (writer, borrowed) => {
      writeLookup(writer, borrowed)
      writer.f64(borrowed.lender)
    },
    (reader) => {
      const { value, leftMs } = readLookup(reader)
      return { value, leftMs, lender: reader.f64() }
    },
  ),
  run(scope, key, limit) {
    const { value, leftMs } = LOOK.run(scope, key, undefined)
    const lent = leftMs > 0 && roughBytes(value) <= MAX_LENT_BYTES && scope.lend?.(limit)
    return { value, leftMs, lender: lent ? scope.memberId : 0 }
  },
}

export interface Written {
  readonly existed: boolean
  /** Shows in which order the owner took a client's writes. */
  readonly stamp: number
}

/** A write from a client that has updated its near copy, or has none, so the owner need not recall it. */
export const WRITE_THROUGH: Operation<Payload, Written> = {
  code: Code.writeThrough,
  mode: 'repeatable',
  changesKey: true,
  plain: true,
  nearCopy: 'spares',
  args: WRITE.args,
  // One number, with the sign for `existed`.
  result: {
    pack: ({ existed, stamp }) => (existed ? stamp : -stamp),
    unpack: (signed) => ({ existed: (signed as number) > 0, stamp: Math.abs(signed as number) }),
  },
  run: (scope, key, payload) => ({ existed: WRITE.run(scope, key, payload), stamp: scope.stamp() }),
  eventOf: (key, payload, { existed }) => WRITE.eventOf?.(key, payload, existed),
}
