import { type Entry, isLive, type Stored } from '@covey/storage'
import type { CoveyError } from '../../base/api/errors.ts'
import type { Ack } from '../../base/api/types.ts'
import { ByteReader, MAX_ON_HEAP_BYTES } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { fitsSchema } from '../../base/codec/schema.ts'
import { decodeValue, encodeValue } from '../../base/codec/value.ts'
import type { ForgottenDeletes } from '../replicas/forgotten-deletes.ts'
import type { Lease, Leases } from '../replicas/leases.ts'
import type { Loads } from '../replicas/loads.ts'
import type { Replica } from '../replicas/replica.ts'
import type { TagFences } from '../replicas/tag-fences.ts'
import type { ChangeEvent } from '../values/change-event.ts'
import type { Marks } from '../values/page.ts'

/** Arguments and results cross the wire as one stored value, so a member can skip what it does not know. */
export interface Codec<Value> {
  pack(value: Value): Stored | undefined
  unpack(stored: Stored | undefined): Value
}

/** What an operation may see and do, on the member where it runs. */
export interface Scope {
  readonly replica: Replica
  readonly nowMs: number
  /** What `nowMs` was before any wait for a lease. */
  readonly askedAtMs: number
  readonly writer: number
  /** A counter share from before this stamp is not continued, since a split may have begun there. */
  readonly era: number
  readonly pageBytes: number
  readonly partition: number
  /** The id of the member that runs the operation. `caller` is the id of the member or client that asked. */
  readonly memberId: number
  readonly caller: number
  /** A write of this member's may not have reached all of the partition's replicas. */
  readonly replicating: boolean
  /** The replicas take `edit`. */
  readonly sendsEdits: boolean
  /** `minMembers` is set, so a member that was dropped may be alive on a side that has stopped serving. */
  readonly needsQuorum: boolean
  readonly locks: Leases
  readonly loads: Loads
  readonly tagFences: TagFences
  /** The schema of the caller's handle, which an operation that carries one sets. */
  schema: string
  /** The table's `ack` applies, unless the operation sets this. */
  ack: Ack | undefined
  /** Notes that the caller will keep a near copy, among at most `limit`. Returns false if no copy is allowed. */
  readonly lend: ((limit: number) => boolean) | undefined
  hasMember(memberId: number): boolean
  stamp(): number
  write(key: string, entry: Entry): void
  /** Writes one change of a bag that is here, in the form of `editOf`. */
  edit(key: string, edit: Entry): void
  /** Writes an entry that may be older than the floor. */
  copy(key: string, entry: Entry): void
  mark(marks: Marks, forgotten?: ForgottenDeletes): void
  /** Holds the answer back until the replicas have everything that this member sent them earlier. */
  awaitReplicas(): void
  /** The same, but only if what the operation has found may rest on a change that would die with this member. */
  awaitChanges(): void
  /** The `WriteFact`s of the plain write with this version. */
  factsOf(version: Pick<Entry, 'stamp' | 'writer'>): number
  /** Ends a lease, once this operation's changes are in the local copy. */
  release(key: string, id: number): void
}

/** Something that runs where a partition lives. The layers that carry it know it only by the traits below. */
export interface Operation<Args = unknown, Result = unknown> {
  readonly code: number
  /**
   * `read` runs at any holder. The others run at the owner, and are answered once their writes are
   * acknowledged. If the owner dies, `repeatable` is sent to the next owner, which runs it unless it has a
   * receipt for it, and `once` fails.
   */
  readonly mode: 'read' | 'repeatable' | 'once'
  /** The operation changes its key at the owner. The caller's later operations on that key must not overtake it. */
  readonly changesKey?: true
  /** The result is only the value, or the value and its time left, so any valid copy can answer without `run`. */
  readonly gives?: 'value' | 'lookup'
  /** The operation `lends` the caller a near copy, or `spares` the copy that the caller has already updated. */
  readonly nearCopy?: 'lends' | 'spares'
  /** A `set` or `delete` that the owner makes for its caller. */
  readonly plain?: true
  /** A read that goes to the owner while the owner is healthy. */
  readonly prefersOwner?: true
  /** Takes, renews or ends a lease, so the operation may wait for long, or others may wait for it. */
  readonly leasing?: true
  /** Only ends a lease, so it runs below `minMembers` too. */
  readonly releasing?: true
  /** One step of something that visits many partitions. */
  readonly wholePartition?: true
  /** Moves data between members: it runs below `minMembers` too, and always waits for all replicas. */
  readonly upkeep?: true
  /** The arguments hold times or stamps, which mean nothing in another cluster. */
  readonly timed?: true
  readonly args: Codec<Args>
  readonly result: Codec<Result>
  /** The lease whose end the operation must wait for, if any. */
  waitsFor?(scope: Scope, key: string, args: Args): Lease | undefined
  run(scope: Scope, key: string, args: Args): Result
  /** What watchers should hear of a run that gave this result. */
  eventOf?(key: string, args: Args, result: Result): ChangeEvent | undefined
}

/** Whether the entry is there for the caller: alive, and written under its schema. */
export function isPresent({ nowMs, schema }: Scope, entry: Entry | undefined): entry is Entry {
  return isLive(entry, nowMs) && fitsSchema(entry.value, schema)
}

export function runsWithTooFew({ upkeep, releasing }: Operation): boolean {
  return upkeep === true || releasing === true
}

/** Whether a failure only shows the owner's own trouble, so that the operation should be sent again. */
export function retriesAfter({ mode }: Operation, { code }: CoveyError): boolean {
  return mode === 'repeatable' && code === 'OUTCOME_UNKNOWN'
}

/** Whether a second run could undo what followed the first. Lease and upkeep operations guard themselves. */
export function needsReceipt({ mode, upkeep, leasing }: Operation): boolean {
  return mode === 'repeatable' && !upkeep && !leasing
}

/** Whether the owner keeps the operation's reply until the caller has it. */
export function isRemembered(operation: Operation | undefined): boolean {
  return operation !== undefined && (operation.mode === 'once' || needsReceipt(operation))
}

/** The operation's kind in the latency metrics, or nothing if it is not a single caller's wait. */
export function kindOf({
  upkeep,
  wholePartition,
  plain,
  mode,
}: Operation): 'read' | 'write' | 'atomic' | undefined {
  if (upkeep || wholePartition) return undefined
  return mode === 'read' ? 'read' : plain ? 'write' : 'atomic'
}

export function plain<Value extends Stored | undefined>(): Codec<Value> {
  return { pack: (value) => value, unpack: (stored) => stored as Value }
}

export const flag: Codec<boolean> = {
  pack: (value) => (value ? 1 : undefined),
  unpack: (stored) => stored === 1,
}

/** A codec for any value, meant for operations that are seldom sent. */
export function generic<Value>(): Codec<Value> {
  return { pack: encodeValue, unpack: (stored) => decodeValue(stored as Uint8Array) as Value }
}

export function packed<Value>(
  write: (writer: ByteWriter, value: Value) => void,
  read: (reader: ByteReader) => Value,
): Codec<Value> {
  return {
    pack(value) {
      const writer = new ByteWriter()
      write(writer, value)
      // A small result may be kept for long, and must not hold on to Node's pool.
      return writer.length <= MAX_ON_HEAP_BYTES ? writer.take() : writer.takePooled()
    },
    unpack: (stored) => read(new ByteReader(stored as Uint8Array)),
  }
}
