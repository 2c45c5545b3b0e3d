import type { Subscription } from '@covey/node/internal'
import { type Channels, type Kind, wordOf } from './channels.ts'
import { forEach } from './commands/command.ts'
import type { Limits } from './limits.ts'
import { Push, Replies } from './reply.ts'
import { weightOf } from './reply-budget.ts'

/** What a held message counts for besides its text. */
const MESSAGE_BYTES = 128

/** What a subscriber needs of its connection. */
export interface Outlet {
  /** Roughly what the client has yet to take. */
  unreadBytes(): number
  push(message: Push): void
  drop(cause: string): void
}

/**
 * One connection's subscriptions. A message goes out as it comes, ahead of replies that are still on their way. But it
 * is held if it would precede its subscription's confirmation or fall inside EXEC's reply, and so are those after it.
 */
export class Subscriber {
  readonly subscriptions: Record<Kind, Map<string, Subscription>> = {
    channels: new Map(),
    patterns: new Map(),
  }
  readonly #channels: Channels
  readonly #limits: Limits
  readonly #outlet: Outlet
  /** The subscriptions whose confirmation has not reached the output. */
  readonly #unconfirmed = new Set<Subscription>()
  #held: [Subscription, Push][] | undefined
  #heldBytes = 0

  constructor(channels: Channels, limits: Limits, outlet: Outlet) {
    this.#channels = channels
    this.#limits = limits
    this.#outlet = outlet
  }

  get count(): number {
    return this.subscriptions.channels.size + this.subscriptions.patterns.size
  }

  /** Resolves once every member knows of the subscriptions. If one fails, none is added. */
  async subscribe(kind: Kind, names: readonly string[]): Promise<Replies> {
    const added: string[] = []
    const confirmations: Push[] = []
    try {
      await forEach(names, (name) => {
        const subscription = this.subscriptions[kind].has(name) ? undefined : this.#add(kind, name)
        if (subscription) added.push(name)
        confirmations.push(this.#confirmation(kind, 'subscribe', name))
        return subscription?.ready
      })
    } catch (thrown) {
      await forEach(added, (name) => this.#remove(kind, name))
      this.#held = this.#held?.filter(([subscription]) => !this.#unconfirmed.has(subscription))
      throw thrown
    }
    return new Replies(confirmations)
  }

  /** With no names, ends every subscription of the kind. */
  async unsubscribe(kind: Kind, names: readonly string[]): Promise<Replies> {
    const confirmations: Push[] = []
    await forEach(names.length > 0 ? names : [...this.subscriptions[kind].keys()], (name) => {
      this.#remove(kind, name)
      confirmations.push(this.#confirmation(kind, 'unsubscribe', name))
    })
    if (confirmations.length === 0) confirmations.push(this.#confirmation(kind, 'unsubscribe', undefined))
    // The wait only keeps the other members' counts exact: the subscriptions have ended either way.
    await this.#channels.topics.confirmed().catch(() => undefined)
    return new Replies(confirmations)
  }

  /** Keeps messages back until `release`. */
  hold(): void {
    this.#held ??= []
  }

  /** Call it when every reply so far has reached the output. */
  release(): void {
    if (this.#unconfirmed.size > 0) this.#unconfirmed.clear()
    const held = this.#held
    if (!held) return
    this.#held = undefined
    this.#heldBytes = 0
    for (const [, message] of held) this.#outlet.push(message)
  }

  stop(): void {
    for (const kind of ['channels', 'patterns'] as const)
      for (const name of this.subscriptions[kind].keys()) this.#remove(kind, name)
    this.#held = undefined
  }

  #confirmation(kind: Kind, word: string, name: string | undefined): Push {
    return new Push([kind === 'patterns' ? `p${word}` : word, name && wordOf(name), this.count])
  }

  #add(kind: Kind, name: string): Subscription {
    const head = kind === 'patterns' ? ['pmessage', wordOf(name)] : ['message']
    const subscription = this.#channels.subscribe(kind, name, (channel, text) =>
      this.#deliver(subscription, new Push([...head, wordOf(channel), text])),
    )
    this.subscriptions[kind].set(name, subscription)
    this.#unconfirmed.add(subscription)
    return subscription
  }

  #remove(kind: Kind, name: string): void {
    this.subscriptions[kind].get(name)?.stop()
    this.subscriptions[kind].delete(name)
  }

  #deliver(subscription: Subscription, message: Push): void {
    if (this.#outlet.unreadBytes() + this.#heldBytes > this.#limits.maxUnreadMessageBytes) {
      this.stop()
      this.#outlet.drop('it does not read its messages')
      return
    }
    if (this.#unconfirmed.has(subscription)) this.hold()
    if (this.#held) {
      this.#held.push([subscription, message])
      this.#heldBytes += MESSAGE_BYTES + weightOf(message.items)
    } else this.#outlet.push(message)
  }
}
