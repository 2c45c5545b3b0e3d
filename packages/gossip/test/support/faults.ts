import { Status } from '../../src/index.ts'
import { Cluster, type Member } from './cluster.ts'

const OBSERVE_MS = 8000

export interface Detection {
  earliestMs: number
  /** Infinite if some verdict never came, or did not last. */
  latestMs: number
  wrongVerdicts: number
}

/** Watches a fault that has just begun, in which each observer should bury just the members `lost` to it. */
export function observe(cluster: Cluster, lost: (observer: Member, subject: Member) => boolean): Detection {
  const startMs = cluster.clock.nowMs
  cluster.clock.run(OBSERVE_MS)
  const deaths = cluster.deaths.filter(({ atMs }) => atMs >= startMs)
  const delaysMs = deaths.map(({ atMs }) => atMs - startMs)
  const complete = cluster.members.every((observer) =>
    cluster.members.every(
      (subject) => !lost(observer, subject) || observer.gossip.status(subject.id) === Status.dead,
    ),
  )
  return {
    earliestMs: Math.min(...delaysMs),
    latestMs: complete ? Math.max(...delaysMs) : Number.POSITIVE_INFINITY,
    wrongVerdicts: deaths.filter(({ observer, subject }) => !lost(observer, subject)).length,
  }
}

/** Splits the cluster into sides of the given sizes. One way, messages to later sides still arrive. */
export function split(cluster: Cluster, sizes: readonly number[], ways: 'both' | 'one' = 'both') {
  const sides = sizes.flatMap((size, side) => new Array<number>(size).fill(side))
  const sideOf = new Map(cluster.members.map((member, index) => [member, sides[index] as number]))
  const distance = (from: Member, to: Member) => (sideOf.get(to) as number) - (sideOf.get(from) as number)
  cluster.link = (from, to) => {
    const arrives = ways === 'one' ? distance(from, to) >= 0 : distance(from, to) === 0
    return arrives ? 'open' : 'drops'
  }
  return (observer: Member, subject: Member) => distance(observer, subject) !== 0
}

export function detectSplit(sizes: readonly number[], ways: 'both' | 'one', seed: number): Detection {
  const cluster = new Cluster(
    sizes.reduce((sum, size) => sum + size),
    seed,
  )
  return observe(cluster, split(cluster, sizes, ways))
}

export function detectKill(size: number, seed: number): Detection {
  const cluster = new Cluster(size, seed)
  const victim = cluster.member(0)
  // One survivor is sure to be connected, as the member that watches the victim always is.
  const connectedShare = cluster.random()
  cluster.kill(victim, (member) => member === cluster.member(1) || cluster.random() < connectedShare)
  return observe(cluster, (observer, subject) => subject === victim && observer !== victim)
}

export function breakPair(cluster: Cluster, link: 'drops' | 'refuses'): void {
  const pair = [cluster.member(0), cluster.member(1)]
  cluster.link = (from, to) => (pair.includes(from) && pair.includes(to) ? link : 'open')
}

export function seeds(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1)
}
