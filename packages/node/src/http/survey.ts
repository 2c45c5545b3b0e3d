import type { Core } from '../core/core.ts'
import type { Member } from '../generated/covey/v1/control.ts'
import type { Figures, FiguresProcedures } from './figures.ts'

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

export interface Answer {
  figures: Figures
  /** By table. Empty until the member has answered twice. */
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

/** Keeps asking every member for its figures, so that the page has a past and a visit costs the cluster nothing. */
export class Survey {
  /** The whole cluster's, oldest first. */
  readonly history: Sample[] = []
  readonly #core: Core
  /** By process: the last answer, and whether it came in the last round. */
  #answers = new Map<number, { answer: Answer | undefined; current: boolean }>()

  constructor(core: Core) {
    this.#core = core
  }

  answerOf({ process }: Member): Answer | undefined {
    const { answer, current } = this.#answers.get(process) ?? {}
    return current ? answer : undefined
  }

  /** Takes a round now, and more until the member closes. */
  async run(): Promise<void> {
    const core = this.#core
    // Closing waits for a moment with no call in flight.
    if (core.closing) return
    const { members } = core.view.layout
    this.#answers = new Map(await Promise.all(members.map((member) => this.#ask(member))))
    const rates = members.flatMap((member) => [...(this.answerOf(member)?.rates.values() ?? [])])
    this.history.push({ atMs: core.runtime.now(), ...sumRates(rates) })
    if (this.history.length > MAX_SAMPLES) this.history.shift()
    const intervalMs = Math.max(MIN_INTERVAL_MS, members.length * INTERVAL_PER_MEMBER_MS)
    core.runtime.after(intervalMs, () => this.run().catch(core.reporter.failure))
  }

  async #ask({ name, process }: Member) {
    const before = this.#answers.get(process)?.answer
    const figures = await this.#core.procedures
      .internal<FiguresProcedures>()
      .call(name, 'figures', [], ANSWER_WAIT_MS)
      // The page says that it did not answer, and gossip will say why.
      .catch(() => undefined)
    const answer = figures ? { figures, rates: ratesBetween(before?.figures, figures) } : before
    return [process, { answer, current: figures !== undefined }] as const
  }
}

function ratesBetween(before: Figures | undefined, after: Figures): Map<string, Rates> {
  // A namesake's clock may be behind that of the process it replaced.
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
