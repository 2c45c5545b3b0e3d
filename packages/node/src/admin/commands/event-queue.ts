import { CoveyError } from '../../base/api/errors.ts'
import type { Reads, WatchEvent } from '../../base/api/types.ts'
import { decodeValue, encodeValue } from '../../base/codec/value.ts'
import { LongPoll } from './long-poll.ts'

const MAX_QUEUED_BYTES = 4 * 1024 * 1024
const MAX_VALUE_BYTES = 1024 * 1024

/** The value is encoded by itself, since one at the limit of depth would not fit inside an event. */
export type PackedEvent = [event: Uint8Array, value?: Uint8Array]

/** One channel's watch. The queue is bounded, and a client that overflows it gets a `gap` event. */
export class EventQueue {
  #stop: (() => void) | undefined
  readonly #poll = new LongPoll()
  #events: PackedEvent[] = []
  #bytes = 0
  /** The members whose changes did not fit. */
  readonly #missed = new Set<string>()
  #closed = false

  /** Replaces the previous watch, if there is one. */
  begin(table: Pick<Reads<unknown>, 'watch'>, prefix: string | undefined): void {
    this.end()
    if (!this.#closed) this.#stop = table.watch((event) => this.#add(event), { prefix })
  }

  /** Answers with nothing after `waitMs`. */
  async next(waitMs: number): Promise<PackedEvent[]> {
    if (this.#stop === undefined) throw new CoveyError('INVALID_OPTION', 'no watch is in progress')
    this.#poll.wake()
    if (this.#events.length === 0) await this.#poll.wait(waitMs)
    return this.#drain()
  }

  end(): void {
    this.#stop?.()
    this.#stop = undefined
    this.#drain()
    this.#poll.wake()
  }

  close(): void {
    this.#closed = true
    this.end()
  }

  #add(event: WatchEvent): void {
    if (this.#bytes >= MAX_QUEUED_BYTES) {
      this.#missed.add(event.member)
      return
    }
    const packed = pack(event)
    this.#events.push(packed)
    this.#bytes += packed[0].length + (packed[1]?.length ?? 0)
    this.#poll.wake()
  }

  #drain(): PackedEvent[] {
    const events = [...this.#events, ...[...this.#missed].map((member) => pack({ type: 'gap', member }))]
    this.#events = []
    this.#bytes = 0
    this.#missed.clear()
    return events
  }
}

function pack(event: WatchEvent): PackedEvent {
  if (event.type !== 'set' || event.value === undefined) return [encodeValue(event)]
  const { value, ...rest } = event
  // The size is checked again, since the feed's own limit applies to the compressed value.
  const bytes = typeof value === 'string' && value.length > MAX_VALUE_BYTES ? undefined : encodeValue(value)
  return bytes && bytes.length <= MAX_VALUE_BYTES ? [encodeValue(rest), bytes] : [encodeValue(rest)]
}

export function unpackEvent([event, value]: PackedEvent): WatchEvent {
  return { ...(decodeValue(event) as WatchEvent), ...(value && { value: decodeValue(value) }) }
}
