import { type Filter, Interests } from './interests.ts'

/** A process that subscribes, as one member sees it. */
export abstract class Recipient {
  /** How many subscriptions the process has to each. */
  interests = new Interests<number>()
  version = 0

  /** Only a process that is connected counts among the receivers of a message. */
  abstract get connected(): boolean

  abstract push(messages: Uint8Array, version: number): void

  setCount(filter: Filter, count: number): void {
    if (count > 0) this.interests.set(filter, count)
    else this.interests.delete(filter)
  }
}

/** The member's own subscriptions. They need no queue, since a publisher that waits lets them run. */
export class OwnRecipient extends Recipient {
  listener: ((messages: Uint8Array, version: number) => void) | undefined
  readonly #batches: [Uint8Array, number][] = []

  get connected(): boolean {
    return true
  }

  get idle(): boolean {
    return this.#batches.length === 0
  }

  push(messages: Uint8Array, version: number): void {
    this.#batches.push([messages, version])
  }

  /** Apart from `push`, so that no listener runs inside a call of `publish`. */
  deliver(): void {
    for (const [messages, version] of this.#batches.splice(0)) this.listener?.(messages, version)
  }
}
