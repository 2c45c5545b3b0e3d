import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { MemberStats, StatsProcedures } from './member-stats.ts'
import type { ObservedMember } from './observed-member.ts'

const MAX_SAMPLES = 600
const MIN_INTERVAL_MS = 1_000
/** However large the cluster, a member makes at most four calls a second. */
const INTERVAL_PER_MEMBER_MS = 250
const ANSWER_WAIT_MS = 1_000

/** Per second. */
export interface Rates {
  hits: number
  misses: number
  writes: number
}

export interface Sample extends Rates {
  atMs: number
}

export interface PollResult {
  stats: MemberStats
  /** The rates by table. Empty until the member has answered twice. */
  rates: Map<string, Rates>
}

export function sumRates(all: Iterable<Rates>): Rates {
  const sum = { hits: 0, misses: 0, writes: 0 }
  for (const rates of all) {
    sum.hits += rates.hits
    sum.misses += rates.misses
    sum.writes += rates.writes
  }
  return sum
}

/** Polls every member's stats, so that the page has a history and a page view causes no calls. */
export class StatsPoller {
  /** The whole cluster's rates, oldest first. */
  readonly history: Sample[] = []
  readonly #observed: ObservedMember
  /** By process: the last answer, and whether it came in the last round. */
  #answers = new Map<number, { answer: PollResult | undefined; current: boolean }>()

  constructor(observed: ObservedMember) {
    this.#observed = observed
  }

  answerOf({ process }: Member): PollResult | undefined {
    const { answer, current } = this.#answers.get(process) ?? {}
    return current ? answer : undefined
  }

  /** Polls now, and then at intervals until the member closes. */
  async run(): Promise<void> {
    const observed = this.#observed
    // Polling stops, since a closing member waits until no call is in flight.
    if (observed.closing) return
    const { members } = observed.view.layout
    this.#answers = new Map(await Promise.all(members.map((member) => this.#poll(member))))
    const rates = members.flatMap((member) => [...(this.answerOf(member)?.rates.values() ?? [])])
    this.history.push({ atMs: observed.runtime.now(), ...sumRates(rates) })
    if (this.history.length > MAX_SAMPLES) this.history.shift()
    const intervalMs = Math.max(MIN_INTERVAL_MS, members.length * INTERVAL_PER_MEMBER_MS)
    observed.runtime.after(intervalMs, () => this.run().catch(observed.reporter.failure))
  }

  async #poll({ name, process }: Member) {
    const before = this.#answers.get(process)?.answer
    const stats = await this.#observed.procedures
      .internal<StatsProcedures>()
      .call(name, 'figures', [], ANSWER_WAIT_MS)
      // A failure is not reported: the page shows "no answer", and gossip detects a dead member.
      .catch(() => undefined)
    const answer = stats ? { stats, rates: ratesBetween(before?.stats, stats) } : before
    return [process, { answer, current: stats !== undefined }] as const
  }
}

function ratesBetween(before: MemberStats | undefined, after: MemberStats): Map<string, Rates> {
  // Time can go backwards, since a restarted member of the same name has a new monotonic clock.
  if (!before || after.atMs <= before.atMs) return new Map()
  const seconds = (after.atMs - before.atMs) / 1000
  return new Map(
    [...after.tables].map(([name, counts]) => {
      const rate = (counter: keyof Rates) =>
        Math.max(0, counts[counter] - (before.tables.get(name)?.[counter] ?? 0)) / seconds
      return [name, { hits: rate('hits'), misses: rate('misses'), writes: rate('writes') }]
    }),
  )
}
