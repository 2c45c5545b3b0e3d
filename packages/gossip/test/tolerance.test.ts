import { expect, test } from 'vitest'
import { Cluster } from './support/cluster.ts'
import { breakPair, seeds, split } from './support/faults.ts'

function forSeeds(count: number, size: number, scenario: (cluster: Cluster, label: string) => void): void {
  for (const seed of seeds(count)) scenario(new Cluster(size, seed), `seed ${seed}`)
}

test.each([2, 3, 10])('a 2 s stall of one of %d gets nobody buried', (size) => {
  forSeeds(40, size, (cluster, label) => {
    cluster.stall(cluster.member(0), 2000)
    cluster.clock.run(7000)
    expect(cluster.deaths.length, label).toBe(0)
    expect(cluster.allSeeAllAlive, label).toBe(true)
  })
})

test('a member that was stalled until it was buried comes back and buries nobody', () => {
  forSeeds(20, 5, (cluster, label) => {
    const sleeper = cluster.member(0)
    cluster.stall(sleeper, 10_000)
    cluster.clock.run(11_000)
    expect(cluster.deaths.map(({ subject }) => subject === sleeper)).toEqual([true, true, true, true])
    expect(cluster.allSeeAllAlive, label).toBe(true)
  })
})

test.each([
  [3, 10],
  [10, 3],
  [100, 1],
])('losing one message in twenty gets none of %d buried', { timeout: 30_000 }, (size, runs) => {
  forSeeds(runs, size, (cluster, label) => {
    cluster.lossRate = 0.05
    cluster.clock.run(180_000)
    expect(cluster.deaths.length, label).toBe(0)
  })
})

test.each([
  ['drops', 3],
  ['drops', 10],
  ['refuses', 3],
  ['refuses', 10],
] as const)('a link that %s between two of %d gets nobody buried', (link, size) => {
  forSeeds(10, size, (cluster, label) => {
    breakPair(cluster, link)
    cluster.clock.run(20_000)
    expect(cluster.deaths.length, label).toBe(0)
  })
})

test('refusals by a firewall stop raising suspicions, so its victim survives a stall', () => {
  forSeeds(20, 3, (cluster, label) => {
    breakPair(cluster, 'refuses')
    cluster.clock.run(3000)
    const changesBefore = cluster.changes.length
    cluster.clock.run(3000)
    expect(cluster.changes.length, label).toBe(changesBefore)
    cluster.stall(cluster.member(0), 2000)
    cluster.clock.run(6000)
    expect(cluster.deaths.length, label).toBe(0)
  })
})

test.each(['1|1', '1|4', '3|2', '2|2|1'])('a %s split heals, and its verdicts bury nobody else', (shape) => {
  const sizes = shape.split('|').map(Number)
  const size = sizes.reduce((sum, side) => sum + side)
  forSeeds(40, size, (cluster, label) => {
    const parted = split(cluster, sizes)
    cluster.clock.run(cluster.between(2000, 9000))
    cluster.link = () => 'open'
    // The wrong verdicts arrive just when one of their subjects cannot answer.
    cluster.stall(cluster.member(size - 2), 2000)
    cluster.clock.run(8000)
    expect(cluster.deaths.filter(({ observer, subject }) => !parted(observer, subject)).length, label).toBe(0)
    expect(cluster.allSeeAllAlive, label).toBe(true)
  })
})

test('traffic per member stays flat from 10 to 100 members', { timeout: 30_000 }, () => {
  const bytesPerMember = (size: number) => {
    const cluster = new Cluster(size, 1)
    // Raised incarnations make syncs as large as they get.
    for (const { gossip } of cluster.members) gossip.refute()
    cluster.clock.run(5000)
    cluster.bytesSent = 0
    cluster.clock.run(100_000)
    return cluster.bytesSent / size
  }
  expect(bytesPerMember(100)).toBeLessThan(1.1 * bytesPerMember(10))
})
