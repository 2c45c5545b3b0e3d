import { ByteWriter } from '../../base/codec/byte-writer.ts'
import type { Loan as LoanMessage } from '../../base/generated/covey/v1/peer.ts'
import { NO_BYTES } from '../../cluster/links/data-link.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'

/** A lent key's cost in memory, besides its text. */
const KEY_BYTES = 64

/** What one stream's dialler has borrowed from this member, and what it has yet to be told. */
export class Loan {
  /** By table id, oldest first. */
  readonly keys = new Map<number, Set<string>>()
  /** The size of all the lent keys. */
  bytes = 0
  /** When the borrower's lease ends, on this member's monotonic clock. */
  untilMs = Number.NEGATIVE_INFINITY
  /** The latest recall that the borrower has confirmed. */
  confirmed = 0
  readonly #stream: ReplyStream
  readonly #recalled = new ByteWriter()
  #renewal = 0
  #serial = 0
  #all = false

  constructor(stream: ReplyStream) {
    this.#stream = stream
    stream.loan = this
  }

  /** Some recalled keys have yet to leave in a frame. */
  get hasUnsentRecalls(): boolean {
    return this.#recalled.length > 0
  }

  add(table: number, key: string): void {
    const keys = this.keys.get(table) ?? new Set()
    if (keys.size === 0) this.keys.set(table, keys)
    if (keys.size < keys.add(key).size) this.bytes += KEY_BYTES + key.length
  }

  /** Returns whether the key was lent. */
  remove(table: number, key: string): boolean {
    if (!this.keys.get(table)?.delete(key)) return false
    this.bytes -= KEY_BYTES + key.length
    return true
  }

  grant(renewal: number, untilMs: number): void {
    this.#renewal = renewal
    this.untilMs = untilMs
  }

  recall(table: number, key: string, serial: number): void {
    this.#recalled.uint(table)
    this.#recalled.string(key)
    this.#announce(serial)
  }

  recallAll(serial: number): void {
    this.keys.clear()
    this.bytes = 0
    this.#all = true
    this.#announce(serial)
  }

  /** Takes what the borrower has yet to be told, for the stream's next frame. */
  take(): LoanMessage | undefined {
    if (this.#renewal === 0 && this.#serial === 0) return undefined
    const recalled = this.#recalled.length > 0 ? this.#recalled.take() : NO_BYTES
    const message = { renewal: this.#renewal, serial: this.#serial, recalled, all: this.#all }
    this.#renewal = this.#serial = 0
    this.#all = false
    return message
  }

  #announce(serial: number): void {
    this.#serial = serial
    this.#stream.sendSoon()
  }
}
