import { bury, newestStamp } from '@covey/crdt'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { LayoutChange } from '../../cluster/layout/layout-change.ts'
import {
  type Change,
  ChangeKind,
  readChange,
  resent,
  subjectOf,
  unordered,
} from '../../data/replicas/change.ts'
import type { Holdings } from '../../data/replicas/holdings.ts'
import type { Receipt, Receipts } from '../../data/replicas/receipts.ts'
import type { Replica } from '../../data/replicas/replica.ts'
import type { Journals } from './journals.ts'
import type { Writer } from './writer.ts'

type Context = Pick<ClusterContext, 'runtime' | 'clock' | 'view'>

/** A live writer sends its batches again within one failover. They are kept for several failovers in a row. */
const KEEP_MS = 60_000

interface RecentWrites {
  readonly memberId: number
  /** The changes have no values, since recovery does not use them. */
  readonly changes: Change[]
  readonly untilMs: number
}

/** Finishes the writes of a member that died with some replicas ahead of others. */
export class WriteRecovery {
  readonly #context: Context
  readonly #holdings: Holdings
  readonly #journals: Journals
  readonly #writer: Writer
  readonly #receipts: Receipts
  #recentWrites: RecentWrites[] = []

  constructor(context: Context, holdings: Holdings, journals: Journals, writer: Writer, receipts: Receipts) {
    this.#receipts = receipts
    this.#context = context
    this.#holdings = holdings
    this.#journals = journals
    this.#writer = writer
  }

  adopt({ previous, fresh }: LayoutChange): void {
    const journals = this.#journals.takeEnded()
    if (fresh) {
      this.#recentWrites = []
      return
    }
    const { view, runtime } = this.#context
    for (const member of previous.others) {
      const batches = journals.flatMap((journal) => journal.untrimmed(previous.positionOf(member)))
      if (batches.length === 0) continue
      const changes = latestBySubject(
        batches.flatMap(readWithoutValues).map((change) => this.#asWrite(change)),
      )
      this.#recentWrites.push({ memberId: member.memberId, changes, untilMs: runtime.now() + KEEP_MS })
    }
    const ids = view.renumberingFrom(previous)
    if (ids)
      this.#recentWrites = this.#recentWrites.map((writes) => ({
        ...writes,
        changes: renumbered(writes.changes, ids),
      }))
    const orphans = this.#recentWrites.filter(({ memberId }) => !view.members.has(memberId))
    this.#recentWrites = this.#recentWrites.filter(({ memberId }) => view.members.has(memberId))

    for (const change of latestBySubject(orphans.flatMap(({ changes }) => changes))) this.#resend(change)
  }

  tick(nowMs: number): void {
    while ((this.#recentWrites[0]?.untilMs ?? nowMs) < nowMs) this.#recentWrites.shift()
  }

  /** An edit is passed on as the whole bag. Its receipts go along only if the edit took effect here. */
  #asWrite(change: Change): Change {
    if (change.kind !== ChangeKind.edit) return change
    const isKept = ({ origin, serial }: Receipt) => this.#receipts.resultsOf(origin, serial).length > 0
    return { ...change, kind: ChangeKind.write, receipts: change.receipts?.filter(isKept) }
  }

  /** Sends what the local copy holds now, which unlike the batch cannot be out of date. */
  #resend(change: Change): void {
    const replica = this.#holdings.replica(change.table, change.partition)
    if (!replica) return
    const current = currentState(replica, change)
    if (current) this.#writer.submit(resent(current, this.#context.clock.stamp()), false, 'all', undefined)
  }
}

function renumbered(changes: readonly Change[], ids: readonly (number | undefined)[]): Change[] {
  return changes.flatMap((change) => {
    const table = ids[change.table]
    return table === undefined ? [] : { ...change, table }
  })
}

function readWithoutValues(batch: Uint8Array): Change[] {
  const changes: Change[] = []
  for (const reader = new ByteReader(batch); !reader.done; ) {
    const change = unordered(readChange(reader))
    changes.push(change.kind === ChangeKind.marks ? change : { ...change, entry: bury(change.entry) })
  }
  return changes
}

/** The latest change of a subject takes over the receipts of the earlier ones. */
function latestBySubject(changes: readonly Change[]): Change[] {
  const latest = new Map<string, Change>()
  const receipts = new Map<string, Receipt[]>()
  for (const change of changes) {
    const subject = subjectOf(change)
    if (change.receipts && !receipts.has(subject)) receipts.set(subject, [])
    for (const receipt of change.receipts ?? []) receipts.get(subject)?.push(receipt)
    latest.set(subject, { ...change, receipts: receipts.get(subject) })
  }
  return [...latest.values()]
}

function currentState(replica: Replica, change: Change): Change | undefined {
  if (change.kind === ChangeKind.marks)
    return change.forgotten
      ? change
      : { ...change, marks: { ...replica.marks, floor: replica.unlistedFloor } }
  const entry = replica.get(change.key)
  if (entry) return { ...change, entry }
  const forgotten = replica.complete && newestStamp(change.entry) <= replica.marks.floor
  return forgotten ? { ...change, kind: ChangeKind.copy } : undefined
}
