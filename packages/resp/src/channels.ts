import { keyToBytes, type Subscription, type Topics, textOf } from '@covey/node/internal'
import type { Stored } from '@covey/storage'
import type { Limits } from './limits.ts'
import { Refusal } from './reply.ts'

/** From here on, a message is sent as bytes, which all of its subscribers' sockets can share. */
const MIN_SHARED_CHARACTERS = 4_096

export type Kind = 'channels' | 'patterns'

/** The name of a channel, or a pattern, as the client sent it. */
export function wordOf(name: string): string | Uint8Array {
  return name.isWellFormed() ? name : (keyToBytes(name) as Uint8Array)
}

/** The node's topics, as all of a listener's connections use them. */
export class Channels {
  readonly topics: Topics
  /** How many connections subscribe to each. */
  readonly counts: Record<Kind, Map<string, number>> = { channels: new Map(), patterns: new Map() }
  readonly #limits: Limits
  readonly #onGap: () => void
  #subscriptions = 0
  /** A message reaches its subscribers one after another, so the last one's text is worth keeping until they have it. */
  #last: { value: Stored; text: string | Uint8Array } | undefined

  constructor(topics: Topics, limits: Limits, onGap: () => void) {
    this.topics = topics
    this.#limits = limits
    this.#onGap = onGap
  }

  /** The subscription must be stopped once, also if it never became ready. */
  subscribe(
    kind: Kind,
    name: string,
    onMessage: (channel: string, text: string | Uint8Array) => void,
  ): Subscription {
    const { maxSubscriptions } = this.#limits
    if (this.#subscriptions >= maxSubscriptions)
      throw new Refusal(`the clients of one node may have at most ${maxSubscriptions} subscriptions`)
    const { ready, stop } = this.topics.subscribe(
      { name, pattern: kind === 'patterns' },
      { onMessage: (value, _info, channel) => onMessage(channel, this.#textOf(value)), onGap: this.#onGap },
    )
    this.#count(kind, name, 1)
    return {
      ready,
      stop: () => {
        stop()
        this.#count(kind, name, -1)
      },
    }
  }

  #count(kind: Kind, name: string, change: number): void {
    const counts = this.counts[kind]
    const count = (counts.get(name) ?? 0) + change
    if (count > 0) counts.set(name, count)
    else counts.delete(name)
    this.#subscriptions += change
  }

  #textOf(value: Stored): string | Uint8Array {
    if (typeof value === 'string' && value.length < MIN_SHARED_CHARACTERS) return value
    if (this.#last?.value === value) return this.#last.text
    if (!this.#last) queueMicrotask(this.#forgetLast)
    const text = textOf(value)
    const shared = typeof text === 'string' && text.length >= MIN_SHARED_CHARACTERS
    this.#last = { value, text: shared ? Buffer.from(text) : text }
    return this.#last.text
  }

  readonly #forgetLast = (): void => {
    this.#last = undefined
  }
}
