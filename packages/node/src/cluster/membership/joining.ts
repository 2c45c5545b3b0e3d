import { CoveyError, toCoveyError } from '../../base/api/errors.ts'
import { type Identity, Phase } from '../../base/generated/covey/v1/control.ts'
import { hasMember } from '../layout/layouts.ts'
import { type ProberContext, probe } from '../links/probe.ts'
import { MAX_DISCOVERED_PROBES } from './contacts.ts'
import type { Membership } from './membership.ts'

const MEET_AGAIN_MS = 300

/** Joins and disconnects on request, and lets the caller wait for the outcome. */
export class Joining {
  readonly #context: ProberContext
  readonly #membership: Membership

  constructor(context: ProberContext, membership: Membership) {
    this.#context = context
    this.#membership = membership
  }

  /** A seed that is down is no error, since it is retried for ever. A seed that refuses us is an error. */
  async joinSeeds(): Promise<void> {
    const { settings, reporter } = this.#context
    const outcomes = await Promise.allSettled(settings.seeds.map((seed) => this.#join(seed, false)))
    const errors = outcomes.flatMap((outcome) =>
      outcome.status === 'rejected' ? [toCoveyError(outcome.reason)] : [],
    )
    const refusal = errors.find(({ code }) => code !== 'UNAVAILABLE' && code !== 'TIMEOUT')
    if (refusal && this.#context.view.members.size === 1) throw refusal
    for (const error of errors) reporter.warn(error)
  }

  /** Looks for the members that a data folder names, now and from then on. */
  async rejoin(former: readonly Identity[]): Promise<void> {
    this.#membership.contacts.remember(former)
    await Promise.allSettled(former.map(({ address, name }) => this.#join(address, false, name)))
  }

  /**
   * Waits while `Contacts` meets whoever discovery lists. Nothing that it finds is an error, since addresses
   * pass from one cluster to another.
   */
  async joinDiscovered(isListComplete: () => boolean, waitMs: number): Promise<void> {
    const context = this.#context
    const { runtime, conditions, settings, reporter, self } = context
    const alone = () => context.view.members.size === 1
    const decided = () => {
      const { outsiders } = this.#membership.contacts
      if (alone()) return isListComplete() && outsiders.length === 0
      // Wait for every address, since two new members may have met before finding the cluster that holds the data.
      return outsiders.every(({ outcome }) => outcome === 'silent' || outcome === 'refused')
    }
    if (!(await conditions.until(decided, runtime.now() + waitMs)) && alone()) {
      const message = 'discovered no member within discoveryTimeout: serving alone, and still looking'
      reporter.warn(new CoveyError('TIMEOUT', message))
    }
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    if (!(await conditions.until(() => this.#holdShares(self.process), deadlineMs))) {
      reporter.warn(new CoveyError('TIMEOUT', 'joined the discovered members, but data is still moving'))
    }
  }

  /** Before a lone member leaves, looks for another that has just restarted and could take its entries. */
  async findHeir(): Promise<void> {
    const { view, settings } = this.#context
    if (view.members.size > 1 || !view.layout.written) return
    const discovered = this.#membership.contacts.outsiders
      .toSorted((a, b) => Number(a.outcome === 'refused') - Number(b.outcome === 'refused'))
      .slice(0, MAX_DISCOVERED_PROBES)
      .map(({ address }) => address)
    await Promise.allSettled([...settings.seeds, ...discovered].map((address) => this.#join(address, false)))
  }

  /** Only warns if another process answers at our address, since a DNS name may still lead to its last holder. */
  async checkOwnAddress(): Promise<void> {
    const { self, reporter } = this.#context
    const found = await probe(this.#context, self.address).catch(() => self)
    if (found.process === self.process) return
    reporter.warn(
      new CoveyError('INVALID_OPTION', `advertise is ${self.address}, but ${found.name} listens there`),
    )
  }

  async connect(address: string): Promise<void> {
    await this.#join(address, true)
    await this.#membership.settling.settled()
  }

  async disconnect(name: string): Promise<void> {
    const context = this.#context
    const { runtime, conditions, settings } = context
    const member = context.view.named(name)
    if (!member) throw unknownMember(name)
    const self = member === context.view.me
    const apart = () => (self ? context.view.members.size === 1 : !context.view.members.has(member.memberId))
    const deadlineMs = runtime.now() + settings.timeoutMs
    do {
      if (runtime.now() >= deadlineMs) throw new CoveyError('TIMEOUT', `${name} did not detach in time`)
      if (self) this.#membership.meetings.detach()
      for (const other of self ? [] : context.view.others) {
        this.#membership.messenger.send(other, { detach: { memberId: member.memberId, relayed: false } })
      }
    } while (!(await conditions.until(apart, runtime.now() + MEET_AGAIN_MS)))
    await this.#membership.settling.settled()
  }

  /** Resolves once we and the process at `address` each hold our share of one cluster. */
  async #join(address: string, invite: boolean, name = ''): Promise<void> {
    const context = this.#context
    const { runtime, conditions, settings, self } = context
    const deadlineMs = runtime.now() + settings.handoffTimeoutMs
    let other = await probe(context, address, name)
    if (other.process === self.process) return
    // Only `connect` undoes a `disconnect`.
    if (!invite && this.#membership.meetings.isBlocked([other])) return
    const alone = context.view.memberId

    while (!(await this.#meet(other, invite))) {
      if (runtime.now() >= deadlineMs) throw new CoveyError('TIMEOUT', `could not join ${address} in time`)
      if (this.#membership.meetings.candidacy) continue
      // The other process may have left meanwhile, after leading us to its cluster.
      const found = await probe(context, address, name).catch((error) => {
        if (context.view.memberId === alone) throw error
      })
      if (!found) break
      other = found
    }
    if (!(await conditions.until(() => this.#holdShares(self.process, other.process), deadlineMs))) {
      throw new CoveyError('TIMEOUT', `joined ${address}, but data is still moving`)
    }
  }

  #holdShares(...processes: number[]): boolean {
    const { view } = this.#context
    const hasShare = (process: number) => {
      const member = view.withProcess(process)
      return !member || member.leaving || hasMember(view.layout.ring, member.memberId)
    }
    return view.layout.phase !== Phase.PHASE_SWITCHED && processes.every(hasShare)
  }

  async #meet(other: Identity, invite: boolean): Promise<boolean> {
    const { runtime, conditions } = this.#context
    const membership = this.#membership
    const startMs = runtime.now()
    const joined = () => {
      const member = this.#context.view.withProcess(other.process)
      return member !== undefined && !membership.liveness.isGone(member.memberId)
    }
    const denial = () => {
      const { error, from, atMs } = membership.meetings.denial ?? {}
      const ours = error?.code === 'NAME_TAKEN' || (from === other.process && !invite)
      return ours && (atMs as number) >= startMs - MEET_AGAIN_MS ? error : undefined
    }
    const withdraw = invite ? membership.meetings.invite(other) : membership.messenger.meet(other)
    try {
      await conditions.until(() => joined() || denial() !== undefined, startMs + MEET_AGAIN_MS)
    } finally {
      withdraw?.()
    }
    const error = denial()
    if (error && !joined()) throw error
    return joined()
  }
}

export function unknownMember(name: string): CoveyError {
  return new CoveyError('UNKNOWN_MEMBER', `no member is named ${JSON.stringify(name)}`)
}
