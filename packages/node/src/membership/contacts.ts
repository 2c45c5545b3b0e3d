import { toCoveyError } from '../api/errors.ts'
import type { Context } from '../core/context.ts'
import type { Identity } from '../generated/covey/v1/control.ts'
import type { View } from '../layout/view.ts'
import { probe } from '../links/probe.ts'
import type { Messenger } from './messenger.ts'

const FIRST_RETRY_MS = 125
/** With the dial's timeout, this bounds how long after a link's return a heal begins. */
const MAX_RETRY_MS = 2_000
/** Older losses are most likely pods that were replaced, and are tried less often. */
const RECENT_LOSSES = 16
const SLOW_RETRY_MS = 30_000
const MAX_LOSSES = 256

interface Contact {
  readonly address: string
  /** Empty for a seed, where anyone will do. */
  readonly name: string
  /** Who last answered. A seed may be an alias of a member's address. */
  process: number
  retryMs: number
  nextAtMs: number
  probing: boolean
}

/** Keeps trying seeds and lost members for ever, since contact from either side heals a split. */
export class Contacts {
  readonly #context: Context
  readonly #messenger: Messenger
  readonly #shunned: ReadonlySet<string>
  readonly #seeds: Contact[]
  /** By name, oldest first. */
  readonly #lost = new Map<string, Contact>()

  constructor(context: Context, messenger: Messenger, shunned: ReadonlySet<string>) {
    this.#context = context
    this.#messenger = messenger
    this.#shunned = shunned
    // Start-up makes the first try.
    this.#seeds = context.settings.seeds.map((seed) =>
      contact(seed, '', context.runtime.now() + MAX_RETRY_MS / 2),
    )
  }

  adopt(previous: View): void {
    const { view } = this.#context
    this.remember(previous.others.filter(({ name, leaving }) => !leaving && !view.named(name)))
    for (const name of this.#lost.keys()) {
      if (view.named(name) || this.#lost.size > MAX_LOSSES) this.#lost.delete(name)
    }
  }

  remember(members: readonly Identity[]): void {
    for (const { name, address } of members) {
      this.#lost.delete(name)
      this.#lost.set(name, contact(address, name, 0))
    }
  }

  tick(nowMs: number): void {
    const { view } = this.#context
    for (const seed of this.#seeds) {
      if (view.layout.members.some(({ address }) => address === seed.address)) continue
      // A name that has led to a member may lead elsewhere next time, as a load balancer's does.
      const known = view.members.size > 1 && view.withProcess(seed.process) !== undefined
      if (!known || nowMs - seed.nextAtMs >= SLOW_RETRY_MS) this.#try(seed, nowMs, MAX_RETRY_MS)
    }
    let newer = this.#lost.size
    for (const lost of this.#lost.values()) {
      const maxRetryMs = newer-- > RECENT_LOSSES ? SLOW_RETRY_MS : MAX_RETRY_MS
      if (!this.#shunned.has(lost.name)) this.#try(lost, nowMs, maxRetryMs)
    }
  }

  #try(contact: Contact, nowMs: number, maxRetryMs: number): void {
    if (contact.probing || nowMs < contact.nextAtMs) return
    const { reporter, self } = this.#context
    contact.probing = true
    contact.nextAtMs = nowMs + contact.retryMs
    contact.retryMs = Math.min(contact.retryMs * 2, maxRetryMs)
    probe(this.#context, contact.address, contact.name)
      .then((other) => {
        contact.process = other.process
        contact.retryMs = Math.min(contact.retryMs, MAX_RETRY_MS / 2)
        if (other.process !== self.process) this.#messenger.meet(other)
      })
      .catch((thrown) => {
        const error = toCoveyError(thrown)
        if (error.code !== 'UNAVAILABLE' && error.code !== 'UNKNOWN_MEMBER') reporter.failure(error)
      })
      .finally(() => {
        contact.probing = false
      })
  }
}

function contact(address: string, name: string, nextAtMs: number): Contact {
  return { address, name, process: 0, retryMs: FIRST_RETRY_MS, nextAtMs, probing: false }
}
