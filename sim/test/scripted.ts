import { expect } from 'vitest'
import { World } from '../src/world/world.ts'

export const keysUpTo = (count, prefix = 'k') => Array.from({ length: count }, (_, n) => `${prefix}${n}`)
export const pairsOf = (keys, value) => keys.map((key) => [key, value])

export async function settle(world) {
  expect(await world.scheduler.until(() => world.whole, 30_000)).toBe(true)
  await world.members[0].node.settled()
}

export async function startInOrder(world, hosts) {
  for (const host of hosts) await world.start(host)
  await settle(world)
}

/** Runs the script on a settled cluster of `size` simulated members, once for each of a few seeds. */
export async function scripted(
  { size, dataDir = false, minMembers = 1, zones = [], seeds = 3, limits, partitions },
  script,
) {
  for (let seed = 1; seed <= seeds; seed++) {
    const world = new World(seed)
    const hosts = [...Array(size).keys()]
    world.dataDir = dataDir
    world.partitions = partitions ?? world.partitions
    world.limits = { ...world.limits, ...limits }
    world.minMembers = minMembers
    for (const [host, zone] of zones.entries()) world.zones.byHost.set(host, zone)
    world.seeds = hosts.map(World.seedOf)
    await world.scheduler.run(async () => {
      await startInOrder(world, hosts)
      await script(world, (ms) => world.scheduler.sleep(ms))
    })
    expect(world.errors).toEqual([])
  }
}

/** Cuts the links between one host and the others, and returns what mends them. */
export function isolate({ network }, host, others) {
  const mends = others.flatMap((other) => [network.cut(host, other), network.cut(other, host)])
  return () => {
    for (const mend of mends) mend()
  }
}

/** Has a member forget the first table's tombstones, as if they were all too old. */
export function forgetTombstones({ core }) {
  const [holding] = core.data.holdings.tables
  while (holding.sweep(0));
}
