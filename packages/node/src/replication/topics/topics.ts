import type { Stored } from '@covey/storage'
import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { keyByteLength } from '../../base/codec/key-bytes.ts'
import { HEADER_BYTES } from '../../base/codec/value-format.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Filter } from './interests.ts'
import { MAX_MESSAGE_BYTES, MAX_TOPIC_NAME_BYTES } from './limits.ts'
import type { Publisher } from './publisher.ts'
import type { Outage } from './relay.ts'
import type { Subscriber } from './subscriber.ts'
import type { Entry, Listener, Subscription } from './subscriptions.ts'

type Context = Pick<ClusterContext, 'settings' | 'runtime' | 'conditions' | 'reporter' | 'view'>

/**
 * The topics of a member or a client. Names come from `keyFromBytes` and may be empty, and values are stored values.
 * What a member can answer at once is not wrapped in a promise, and any method may throw as well as reject.
 */
export class Topics {
  /** Counts for the whole cluster. */
  readonly census: Publisher['census']
  readonly #context: Context
  readonly #publisher: Publisher
  readonly #subscriber: Subscriber
  readonly #reachability: Outage | undefined
  #closing = false

  constructor(context: Context, publisher: Publisher, subscriber: Subscriber, reachability?: Outage) {
    this.#context = context
    this.#publisher = publisher
    this.#subscriber = subscriber
    this.#reachability = reachability
    this.census = publisher.census
  }

  /** Gives the number of subscriptions in the cluster, to the name or by a pattern, that the message was queued for. */
  publish(name: string, value: Stored): Eventually<number> {
    this.#admit(name)
    if (isTooLarge(value))
      throw new CoveyError('TOO_LARGE', `a message may take at most ${MAX_MESSAGE_BYTES / 2 ** 20} MiB`)
    return this.#publisher.publish(name, value)
  }

  /** The listener may hear messages before the subscription is ready, but never inside this call. */
  subscribe(filter: Filter, listener: Listener): Subscription {
    this.#admit(filter.name)
    const entry = this.#subscriber.add(filter, listener)
    return { ready: this.#makeReady(entry), stop: () => this.#subscriber.remove(entry) }
  }

  /** Resolves once every member knows which subscriptions have begun and stopped here so far. */
  async confirmed(): Promise<void> {
    const { runtime, settings, conditions } = this.#context
    const { version } = this.#subscriber
    const lagging = () => this.#subscriber.lagging(version)
    const isConfirmed = () => this.#context.view.members.size > 0 && lagging().length === 0
    if (await conditions.until(isConfirmed, runtime.now() + settings.timeoutMs)) return
    const cause = this.#reachability?.outage ?? `${lagging().join(', ')} did not answer in time`
    throw new CoveyError('TIMEOUT', `the subscription was not confirmed: ${cause}`)
  }

  /** For what is built on topics, and fails where no caller waits. */
  warn(what: string, cause: unknown): void {
    const code = cause instanceof CoveyError ? cause.code : 'CALLBACK_FAILED'
    this.#context.reporter.warn(
      new CoveyError(code, `${what}: ${messageOf(cause)}`, { cause }),
      `${what} ${code}`,
    )
  }

  /** Subscriptions go on until the process stops. */
  refuseNew(): void {
    this.#closing = true
  }

  async #makeReady(entry: Entry): Promise<void> {
    try {
      await this.confirmed()
      this.#subscriber.assertSupported()
      entry.ready = true
    } catch (error) {
      this.#subscriber.remove(entry)
      throw error
    }
  }

  #admit(name: string): void {
    if (this.#closing) throw closedError()
    // A UTF-16 unit takes at most three bytes, so most names need no measuring.
    if (name.length * 3 > MAX_TOPIC_NAME_BYTES && keyByteLength(name) > MAX_TOPIC_NAME_BYTES)
      throw new CoveyError('TOO_LARGE', `a topic's name may take at most ${MAX_TOPIC_NAME_BYTES} bytes`)
  }
}

function isTooLarge(value: Stored): boolean {
  if (typeof value === 'number') return false
  if (typeof value === 'object') return value.length > MAX_MESSAGE_BYTES + HEADER_BYTES
  return value.length * 3 > MAX_MESSAGE_BYTES && Buffer.byteLength(value) > MAX_MESSAGE_BYTES
}
