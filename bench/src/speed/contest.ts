import type { Run } from '../child/mix.ts'
import { median } from '../report.ts'
import type { Load } from '../workload.ts'

export const RUNS = 5
export const RUN_MS = 1_000
const WARM_UP_MS = 3_000
const TRIAL_MS = 400

/** Something to put load on, with all the processes that serve it. */
export interface Contestant {
  readonly name: string
  mix(load: Load, durationMs: number): Promise<Run>
  cpuSeconds(): Promise<number>
}

/** Each figure is the median of its own five. */
export interface Score {
  readonly name: string
  readonly rates: readonly number[]
  readonly rate: number
  readonly p50Ms: number
  readonly p99Ms: number
  readonly cpuMicros: number
}

/** Warms both sides up, picks the fastest of the peers, and then alternates. */
export async function contest(
  covey: Contestant,
  peers: readonly Contestant[],
  load: Load,
): Promise<[covey: Score, peer: Score]> {
  await covey.mix(load, WARM_UP_MS)
  const peer = await fastest(peers, load)
  await peer.mix(load, WARM_UP_MS)
  const [ours, theirs]: [Measured[], Measured[]] = [[], []]
  for (let run = 0; run < RUNS; run++) {
    theirs.push(await measure(peer, load))
    ours.push(await measure(covey, load))
  }
  return [scoreOf(covey.name, ours), scoreOf(peer.name, theirs)]
}

async function fastest(peers: readonly Contestant[], load: Load): Promise<Contestant> {
  let best = { peer: peers[0] as Contestant, rate: 0 }
  for (const peer of peers.length > 1 ? peers : []) {
    for (let trial = 0; trial < 2; trial++) {
      const { operations, seconds } = await peer.mix(load, TRIAL_MS)
      if (operations / seconds > best.rate) best = { peer, rate: operations / seconds }
    }
  }
  return best.peer
}

type Measured = Run & { cpuSeconds: number }

async function measure(contestant: Contestant, load: Load): Promise<Measured> {
  const before = await contestant.cpuSeconds()
  const run = await contestant.mix(load, RUN_MS)
  return { ...run, cpuSeconds: (await contestant.cpuSeconds()) - before }
}

function scoreOf(name: string, runs: readonly Measured[]): Score {
  const rates = runs.map(({ operations, seconds }) => operations / seconds)
  return {
    name,
    rates,
    rate: median(rates),
    p50Ms: median(runs.map(({ p50Ms }) => p50Ms)),
    p99Ms: median(runs.map(({ p99Ms }) => p99Ms)),
    cpuMicros: median(runs.map(({ cpuSeconds, operations }) => (cpuSeconds * 1e6) / operations)),
  }
}
