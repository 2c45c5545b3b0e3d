import { CoveyError } from '../../base/api/errors.ts'
import type { Topic } from '../../base/api/types.ts'
import { ByteReader } from '../../base/codec/byte-reader.ts'
import { ByteWriter } from '../../base/codec/byte-writer.ts'
import { fromStored, toStored } from '../../base/codec/value.ts'
import { LongPoll } from './long-poll.ts'

const MAX_QUEUED_BYTES = 4 * 1024 * 1024

export type TopicEvent = { type: 'message'; value: unknown; member: string } | { type: 'gap' }

/** One channel's subscription. The queue is bounded, and a client that overflows it gets a gap. */
export class MessageQueue {
  readonly #poll = new LongPoll()
  #subscribing: Promise<() => void> | undefined
  /** Each message is its value and its member's name. A gap has no value. */
  readonly #queued = new ByteWriter()
  #endsInGap = false
  #closed = false

  /** Replaces the previous subscription, if there is one. */
  async begin(topic: Topic): Promise<void> {
    this.end()
    if (this.#closed) return
    // One that is replaced before it is ready cannot be stopped until then.
    const isCurrent = () => this.#subscribing === subscribing
    const subscribing: Promise<() => void> = topic.subscribe(
      (value, { member }) => isCurrent() && this.#add(value, member),
      { onGap: () => isCurrent() && this.#addGap() },
    )
    this.#subscribing = subscribing
    await subscribing
  }

  /** Bare bytes, since a message at the limit of depth would not fit inside an event. Empty after `waitMs`. */
  async next(waitMs: number): Promise<Uint8Array> {
    if (!this.#subscribing) throw new CoveyError('INVALID_OPTION', 'no subscription is in progress')
    this.#poll.wake()
    if (this.#queued.length === 0) await this.#poll.wait(waitMs)
    return this.#drain()
  }

  end(): void {
    this.#subscribing?.then(
      (stop) => stop(),
      () => undefined,
    )
    this.#subscribing = undefined
    this.#drain()
    this.#poll.wake()
  }

  close(): void {
    this.#closed = true
    this.end()
  }

  #add(value: unknown, member: string): void {
    if (this.#queued.length >= MAX_QUEUED_BYTES) {
      this.#addGap()
      return
    }
    this.#queued.stored(toStored(value))
    this.#queued.string(member)
    this.#endsInGap = false
    this.#poll.wake()
  }

  #addGap(): void {
    if (!this.#endsInGap) this.#queued.stored(undefined)
    this.#endsInGap = true
    this.#poll.wake()
  }

  #drain(): Uint8Array {
    this.#endsInGap = false
    return this.#queued.take()
  }
}

export function unpackMessages(bytes: Uint8Array): TopicEvent[] {
  const events: TopicEvent[] = []
  for (const reader = new ByteReader(bytes); !reader.done; ) {
    const stored = reader.stored()
    if (stored === undefined) events.push({ type: 'gap' })
    else events.push({ type: 'message', value: fromStored(stored), member: reader.string() })
  }
  return events
}
