import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import { type ProberContext, probe } from '../links/probe.ts'
import type { Messenger } from './messenger.ts'

const FIRST_RETRY_MS = 125
/** With the dial's timeout, this bounds how long after a link's return a heal begins. */
const MAX_RETRY_MS = 2_000
/** Members lost before the latest this many are most likely replaced pods, and are tried less often. */
const RECENT_LOSSES = 16
const SLOW_RETRY_MS = 30_000
const MAX_LOSSES = 256
export const MAX_DISCOVERED = 256
/** Anyone on a network can announce addresses, so this bounds the connections that they can cause. */
export const MAX_DISCOVERED_PROBES = 16

interface Contact {
  readonly address: string
  /** Empty for a seed, where anyone will do. */
  readonly name: string
  /** The process that last answered. A seed may be an alias of a member's address. */
  process: number
  retryMs: number
  nextAtMs: number
  probing: boolean
  /** How the last try ended. `refused` comes from another cluster, or from one with another secret. */
  outcome: 'untried' | 'answered' | 'silent' | 'refused'
}

/** Keeps trying seeds, discovered addresses and lost members for ever, since contact from either side heals a split. */
export class Contacts {
  readonly #context: ProberContext
  readonly #messenger: Messenger
  readonly #blocked: ReadonlySet<string>
  readonly #seeds: Contact[]
  /** By name, oldest first. */
  readonly #lost = new Map<string, Contact>()
  /** By address. */
  #discovered = new Map<string, Contact>()
  #discoveredProbes = 0

  constructor(context: ProberContext, messenger: Messenger, blocked: ReadonlySet<string>) {
    this.#context = context
    this.#messenger = messenger
    this.#blocked = blocked
    // `Joining.joinSeeds` makes the first try, at start-up.
    this.#seeds = context.settings.seeds.map((seed) =>
      contact(seed, '', context.runtime.now() + MAX_RETRY_MS / 2),
    )
  }

  adopt({ previous }: LayoutChange): void {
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

  /** Replaces the discovered addresses. Sorted, so that members who must leave some out keep the same ones. */
  discover(addresses: readonly string[]): void {
    const kept = addresses.toSorted().slice(0, MAX_DISCOVERED)
    this.#discovered = new Map(
      kept.map((address) => [address, this.#discovered.get(address) ?? contact(address, '', 0)]),
    )
    this.#tryDiscovered(this.#context.runtime.now())
  }

  /** Discovered addresses that are not known to lead to a member. */
  get outsiders(): readonly Readonly<Contact>[] {
    const { view } = this.#context
    const members = new Set(view.layout.members.map(({ address }) => address))
    return [...this.#discovered.values()].filter(
      ({ address, process }) => !members.has(address) && !view.withProcess(process),
    )
  }

  tick(nowMs: number): void {
    const { view } = this.#context
    for (const seed of this.#seeds) {
      if (view.layout.members.some(({ address }) => address === seed.address)) continue
      // A name that has led to a member may lead elsewhere next time, as a load balancer's does.
      const known = view.members.size > 1 && view.withProcess(seed.process) !== undefined
      if (!known || nowMs - seed.nextAtMs >= SLOW_RETRY_MS) this.#try(seed, nowMs, MAX_RETRY_MS)
    }
    if (this.#discovered.size > 0) this.#tryDiscovered(nowMs)
    let newer = this.#lost.size
    for (const lost of this.#lost.values()) {
      const maxRetryMs = newer-- > RECENT_LOSSES ? SLOW_RETRY_MS : MAX_RETRY_MS
      if (!this.#blocked.has(lost.name)) this.#try(lost, nowMs, maxRetryMs)
    }
  }

  #tryDiscovered(nowMs: number): void {
    const { outsiders } = this
    const maxRetryMs = outsiders.length > MAX_DISCOVERED_PROBES ? SLOW_RETRY_MS : MAX_RETRY_MS
    for (const outsider of outsiders.toSorted((a, b) => a.nextAtMs - b.nextAtMs)) {
      if (this.#discoveredProbes >= MAX_DISCOVERED_PROBES) return
      const probing = this.#try(outsider, nowMs, maxRetryMs, (error) => this.#refused(outsider, error))
      if (!probing) continue
      this.#discoveredProbes++
      probing.then(() => this.#discoveredProbes--)
    }
  }

  /** An address that refuses has most likely passed to another cluster, so it is reported once and seldom tried. */
  #refused(contact: Contact, { code, message }: CoveyError): void {
    const { reporter, runtime } = this.#context
    // `NAME_TAKEN` is retried soon, since the name's holder may have crashed and be about to be evicted.
    if (code !== 'NAME_TAKEN') contact.nextAtMs = runtime.now() + SLOW_RETRY_MS
    if (contact.outcome === 'refused') return
    reporter.warn(new CoveyError(code, `not joining ${contact.address}: ${message}`), `discovered ${code}`)
  }

  #try(
    contact: Contact,
    nowMs: number,
    maxRetryMs: number,
    onRefused: (error: CoveyError) => void = this.#context.reporter.failure,
  ): Promise<void> | undefined {
    if (contact.probing || nowMs < contact.nextAtMs) return undefined
    const { self } = this.#context
    contact.probing = true
    contact.nextAtMs = nowMs + contact.retryMs
    contact.retryMs = Math.min(contact.retryMs * 2, maxRetryMs)
    return probe(this.#context, contact.address, contact.name)
      .then((other) => {
        contact.process = other.process
        contact.outcome = 'answered'
        contact.retryMs = Math.min(contact.retryMs, MAX_RETRY_MS / 2)
        if (other.process !== self.process) this.#messenger.meet(other)
      })
      .catch((thrown) => {
        const error = toCoveyError(thrown)
        const silent = ['UNAVAILABLE', 'UNKNOWN_MEMBER', 'CLOSED'].includes(error.code)
        if (!silent) onRefused(error)
        contact.outcome = silent ? 'silent' : 'refused'
      })
      .finally(() => {
        contact.probing = false
      })
  }
}

function contact(address: string, name: string, nextAtMs: number): Contact {
  return { address, name, process: 0, retryMs: FIRST_RETRY_MS, nextAtMs, probing: false, outcome: 'untried' }
}
