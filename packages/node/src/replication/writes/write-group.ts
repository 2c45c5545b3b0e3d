import type { Journal } from '@covey/crdt'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { JournalAck } from '../../base/generated/covey/v1/peer.ts'
import type { Limits } from '../../base/runtime/limits.ts'
import { hasMember } from '../../cluster/layout/layouts.ts'
import { type DataLink, NO_BYTES } from '../../cluster/links/data-link.ts'
import { writeChange } from '../../data/replicas/change.ts'
import { Verdict } from '../../data/replicas/verdict.ts'
import type { PendingWrite } from './pending-write.ts'

/** With this many batches in flight, further writes wait and share a batch. */
const MAX_BATCHES_IN_FLIGHT = 32
/** Bounds the work of a turn in which a replica catches up, or passes on a lost member's writes. */
const MAX_WRITES_IN_FLIGHT = 8_192

/** Ends the name of a replica set's second journal, whose updates travel in bulk frames. */
export const BULK_SUFFIX = '+'

interface Batch {
  readonly writes: PendingWrite[]
  readonly bytes: number
}

interface Cursor {
  readonly member: Member
  readonly link: DataLink
  acknowledged: number
  /** `behind`: the replica may have missed a batch. `resuming`: it has been asked for its state vector. */
  state: 'live' | 'behind' | 'resuming'
}

/** This member's writes to one replica set under one layout, from the queue to the last acknowledgement. */
export class WriteGroup {
  scheduled = false
  readonly #name: string
  readonly #bulk: boolean
  readonly #journal: Journal
  readonly #self: number
  readonly #limits: Limits
  readonly #cursors: Cursor[]
  readonly #inFlight: Batch[] = []
  #queue: PendingWrite[] = []
  #queueStart = 0
  #queuedBytes = 0
  #inFlightBytes = 0
  #inFlightWrites = 0
  /** Batches that every replica has. */
  #stable = 0
  #trimmed = 0
  /** Batches with edits whose base is under way. Replicas keep them, to pass the edits on if this member dies. */
  readonly #kept: { readonly batch: number; readonly edits: PendingWrite[] }[] = []

  constructor(name: string, journal: Journal, self: number, peers: [Member, DataLink][], limits: Limits) {
    this.#name = name
    this.#bulk = name.endsWith(BULK_SUFFIX)
    this.#journal = journal
    this.#self = self
    this.#limits = limits
    this.#cursors = peers.map(([member, link]) => ({ member, link, acknowledged: 0, state: 'live' }))
  }

  get backlogged(): boolean {
    return this.#queuedBytes > this.#limits.windowBytes
  }

  get canSend(): boolean {
    return (
      this.#queuedBytes > 0 &&
      this.#inFlight.length < MAX_BATCHES_IN_FLIGHT &&
      this.#inFlightWrites < MAX_WRITES_IN_FLIGHT &&
      this.#inFlightBytes < this.#limits.windowBytes
    )
  }

  get hasUntrimmed(): boolean {
    return this.#trimmable() > this.#trimmed
  }

  get busy(): boolean {
    return this.#inFlight.length > 0 || this.#queuedBytes > 0
  }

  /** Every replica has the oldest batch in flight. */
  get hasAcknowledged(): boolean {
    return this.#cursors.every(({ acknowledged }) => acknowledged > this.#stable)
  }

  add(write: PendingWrite): void {
    this.#queue.push(write)
    this.#queuedBytes += write.bytes
  }

  sendBatch(): void {
    const writer = new ByteWriter()
    let end = this.#queueStart
    while (end < this.#queue.length && writer.length < this.#limits.chunkBytes) {
      const write = this.#queue[end++] as PendingWrite
      writeChange(writer, write.change)
      this.#queuedBytes -= write.bytes
    }
    this.#inFlightWrites += end - this.#queueStart
    this.#inFlight.push({ writes: this.#dequeue(end), bytes: writer.length })
    this.#inFlightBytes += writer.length
    this.#trim()
    this.#sendToLive(writer.lend((batch) => this.#journal.append(batch)))
  }

  /** Lets replicas free the last batches of a burst. */
  sendTrim(): void {
    if (!this.hasUntrimmed) return
    this.#trim()
    this.#sendToLive(NO_BYTES)
  }

  /** Asks each replica that fell behind what it has. */
  resume(): void {
    for (const cursor of this.#cursors) {
      if (cursor.state !== 'behind' || !cursor.link.outbound.open) continue
      cursor.state = 'resuming'
      cursor.link.addUpdate(
        { journal: this.#name, update: NO_BYTES, stable: this.#trimmed, resume: true },
        this.#bulk,
      )
    }
  }

  fallBehind(link: DataLink): void {
    for (const cursor of this.#cursors) if (cursor.link === link) cursor.state = 'behind'
  }

  /** Passes a replica's verdicts on to the writes. That is all that an ack can do once its layout has `ended`. */
  hear(link: DataLink, ack: JournalAck, ended: boolean): void {
    const cursor = this.#cursors.find((one) => one.link === link)
    for (; cursor && cursor.acknowledged < ack.applied; cursor.acknowledged++) {
      const { writes } = this.#inFlight[cursor.acknowledged - this.#stable] as Batch
      const verdicts = ack.verdicts.find(({ batch }) => batch === cursor.acknowledged)?.verdicts
      for (let index = 0; index < writes.length; index++) {
        const write = writes[index] as PendingWrite
        const { holders, sequencer } = write.route
        const fromHolder = ended ? hasMember(holders, link.memberId) : holders.includes(cursor.member)
        const verdict = verdicts?.[index] ?? Verdict.applied
        // An edit is judged afresh under the new layout, and may have finished there.
        if (ended && verdict === Verdict.lacksBase) continue
        write.hear(verdict, fromHolder, !ended && sequencer === cursor.member)
      }
    }
  }

  acknowledge(link: DataLink, ack: JournalAck): void {
    const cursor = this.#cursors.find((one) => one.link === link)
    this.hear(link, ack, false)
    if (ack.stateVector.length > 0 && cursor?.state === 'resuming') this.#catchUp(cursor, ack.stateVector)
  }

  /** Returns the writes of the oldest batch, which must be acknowledged. */
  takeAcknowledged(): PendingWrite[] {
    const { writes, bytes } = this.#inFlight.shift() as Batch
    this.#inFlightBytes -= bytes
    this.#inFlightWrites -= writes.length
    const edits = writes.filter(({ lacksBase }) => lacksBase)
    if (edits.length > 0) this.#kept.push({ batch: this.#stable, edits })
    this.#stable++
    return writes
  }

  #catchUp(cursor: Cursor, stateVector: Uint8Array): void {
    cursor.state = 'live'
    const update = this.#journal.missingFrom(stateVector)
    cursor.link.addUpdate({ journal: this.#name, update, stable: this.#trimmed, resume: false }, this.#bulk)
    cursor.link.send()
  }

  #sendToLive(update: Uint8Array): void {
    for (const cursor of this.#cursors) {
      if (!cursor.link.outbound.open) cursor.state = 'behind'
      if (cursor.state !== 'live') continue
      cursor.link.addUpdate({ journal: this.#name, update, stable: this.#trimmed, resume: false }, this.#bulk)
    }
  }

  #trim(): void {
    this.#trimmed = this.#trimmable()
    this.#journal.trim(this.#self, this.#trimmed)
  }

  #trimmable(): number {
    while (this.#kept[0]?.edits.every(({ lacksBase }) => !lacksBase)) this.#kept.shift()
    return this.#kept[0]?.batch ?? this.#stable
  }

  /** Cuts the queue's array only once half of it is spent, so that a long backlog is not copied per batch. */
  #dequeue(end: number): PendingWrite[] {
    const writes = this.#queue.slice(this.#queueStart, end)
    this.#queueStart = end
    if (end * 2 >= this.#queue.length) {
      this.#queue = this.#queue.slice(end)
      this.#queueStart = 0
    }
    return writes
  }
}
