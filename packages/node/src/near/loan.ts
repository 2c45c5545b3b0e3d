import { ByteWriter } from '../codec/byte-writer.ts'
import type { Loan as LoanMessage } from '../generated/covey/v1/peer.ts'
import { NO_BYTES } from '../links/data-link.ts'
import type { ReplyStream } from '../requests/reply-stream.ts'

/** What one stream's dialler has borrowed from this member, and what it has yet to be told. */
export class Loan {
  /** By table id, oldest first. */
  readonly keys = new Map<number, Set<string>>()
  /** When its lease ends, on our monotonic clock. */
  untilMs = Number.NEGATIVE_INFINITY
  /** The latest recall that it has confirmed. */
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

  get size(): number {
    let size = 0
    for (const keys of this.keys.values()) size += keys.size
    return size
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
    this.#all = true
    this.#announce(serial)
  }

  /** For the stream's next frame. */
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
