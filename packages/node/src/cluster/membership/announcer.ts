import { CoveyError } from '../../base/api/errors.ts'
import type { HealEvent, Member as MemberInfo } from '../../base/api/types.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { LayoutChange } from '../layout/layout-change.ts'
import type { AliveCheck } from '../links/paths.ts'
import { type MemberChange, MemberList } from './member-list.ts'
import type { Releases } from './releases.ts'

type Context = Pick<ClusterContext, 'runtime' | 'reporter' | 'clock' | 'view'>

const MAX_CLOCK_OFFSET_MS = 10_000
const MAX_RECENT = 100

type News = MemberChange | ({ what: 'healed' } & HealEvent)

/** `atMs` is on the wall clock. */
export type ClusterEvent = News & { atMs: number }

/** The entries that heals have removed since the announcer last reset the count. */
interface DropCount {
  dropped: number
}

/** Tells the host about members, heals and clocks, in the public interface's words. */
export class Announcer {
  /** Oldest first. */
  readonly recent: ClusterEvent[] = []
  readonly heals: Record<HealEvent['outcome'], number> = { fresh: 0, merged: 0, kept: 0 }
  droppedInHeals = 0
  /** How many members went without a handoff. */
  lost = 0
  readonly #context: Context
  readonly #memberList: MemberList
  readonly #handOver: DropCount
  /** A heal is announced once, when the cluster has come to rest after it. */
  #heal: 'won' | 'lost' | undefined
  #clockAgreed = true

  constructor(
    context: Context,
    { liveness, releases }: { liveness: AliveCheck; releases: Releases },
    handOver: DropCount,
  ) {
    this.#context = context
    this.#memberList = new MemberList(context, liveness, releases)
    this.#handOver = handOver
  }

  members(): MemberInfo[] {
    return this.#memberList.members()
  }

  adopt(change: LayoutChange): void {
    const { previous } = change
    const { view, reporter } = this.#context
    for (const memberChange of this.#memberList.adopt(change)) {
      if (memberChange.what === 'lost') this.lost++
      this.#remember(memberChange)
    }
    if (previous.memberId !== view.memberId) {
      if (view.me.healed) this.#heal = 'lost'
    } else if (view.others.some(({ healed, memberId }) => healed && !previous.members.has(memberId))) {
      this.#heal ??= 'won'
    }
    const features = [...view.features]
    reporter.log('debug', { epoch: view.layout.epoch, phase: view.layout.phase, features }, 'new layout')
    if (features.join() !== [...previous.features].join())
      reporter.log('info', { features }, 'features in use changed')
    if (view.balanced) this.#announceHeal()
  }

  tick(): void {
    const { clock, runtime, reporter } = this.#context
    const offsetMs = runtime.wallNow() - clock.nowMs()
    const agrees = Math.abs(offsetMs) < MAX_CLOCK_OFFSET_MS
    if (this.#clockAgreed && !agrees) {
      const offset = `${Math.round(Math.abs(offsetMs) / 1000)} s ${offsetMs > 0 ? 'ahead of' : 'behind'}`
      reporter.warn(new CoveyError('CLOCK_SKEW', `this machine's clock is ${offset} the cluster's time`))
    }
    this.#clockAgreed = agrees
  }

  #announceHeal(): void {
    const { view, reporter } = this.#context
    const { dropped } = this.#handOver
    this.#handOver.dropped = 0
    if (!this.#heal) return
    const shared = view.layout.tables.map((_, table) => view.definitionOf(table))
    const merged = shared.length > 0 && shared.every(({ heal }) => heal === 'merge')
    const event =
      this.#heal === 'won'
        ? { outcome: 'kept' as const, dropped: 0 }
        : { outcome: merged ? ('merged' as const) : ('fresh' as const), dropped }
    this.#heal = undefined
    this.heals[event.outcome]++
    this.droppedInHeals += event.dropped
    this.#remember({ what: 'healed', ...event })
    reporter.log('info', event, 'split healed')
    reporter.emit('heal', event)
  }

  #remember(news: News): void {
    this.recent.push({ ...news, atMs: this.#context.runtime.wallNow() })
    if (this.recent.length > MAX_RECENT) this.recent.shift()
  }
}
