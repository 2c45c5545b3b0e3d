import { Cluster, Driver, SECRET, together } from '@covey/e2e'
import type { TableOptions } from '../../../packages/node/src/index.ts'
import type { MemberCommands } from '../child/bench-member.ts'
import type { ClientCommands } from '../child/covey-client.ts'
import type { MixCommands } from '../child/mix.ts'
import type { ClientName, RedisCommands } from '../child/redis-client.ts'
import { TABLE } from '../child/table.ts'
import { type BenchPeer, MEMBER } from '../cluster.ts'
import { type RedisServer, startRedis } from '../redis-server.ts'
import type { DataSet } from '../workload.ts'
import type { Contestant } from './contest.ts'

const PLAIN_CLIENTS: ClientName[] = [
  'ioredis',
  'ioredis, auto-pipelining',
  'node-redis',
  'node-redis, no timeouts',
]

export interface CoveySetup {
  readonly members?: number
  readonly table?: TableOptions
  /** The load comes from a client with these table options, and not from inside a member. */
  readonly client?: TableOptions
}

export interface RedisSetup {
  readonly replica?: true
  readonly cachedEntries?: number
}

/** Starts contestants, and ends all their processes. */
export class Arena {
  readonly #stops: (() => unknown)[] = []

  async covey(data: DataSet, { members = 3, table, client }: CoveySetup): Promise<Contestant> {
    const cluster = new Cluster<MemberCommands>(MEMBER)
    this.#stops.push(() => cluster.stop())
    const peers = await cluster.start(members)
    for (const peer of peers) await peer.open(TABLE, table)
    await together(peers)
    await peers.at(-1)?.preload(data)
    const outside = client && (await this.#spawn<ClientCommands>('covey-client'))
    await outside?.connect(
      { seeds: peers.map(({ address }) => address), secret: SECRET },
      client as TableOptions,
    )
    const driver = outside ?? (peers[0] as BenchPeer)
    await driver.prepare(data)
    if (client?.near) await driver.readAll()
    return { name: 'Covey', mix: driver.mix, cpuSeconds: () => cpuOf(outside ? [outside, ...peers] : peers) }
  }

  async bareMap(data: DataSet): Promise<Contestant> {
    const driver = await this.#spawn<MixCommands>('bare-map')
    await driver.preload(data)
    await driver.prepare(data)
    return { name: 'a bare Map', mix: driver.mix, cpuSeconds: driver.cpuSeconds }
  }

  async redis(data: DataSet, { replica, cachedEntries }: RedisSetup): Promise<Contestant[]> {
    const primary = await this.#server()
    const servers = replica ? [primary, await this.#server(primary)] : [primary]
    let names = PLAIN_CLIENTS
    if (replica) names = ['node-redis, WAIT']
    if (cachedEntries) names = ['node-redis, client-side cache']
    const contestants: Contestant[] = []
    for (const name of names) {
      const driver = await this.#spawn<RedisCommands>('redis-client')
      await driver.connect(name, primary.port, cachedEntries)
      if (contestants.length === 0) await driver.preload(data)
      await driver.prepare(data)
      // Only with a cache: a plain node-redis that had read every key went on at half its speed, with pauses of 9 ms.
      if (cachedEntries) await driver.readAll()
      contestants.push({ name, mix: driver.mix, cpuSeconds: () => cpuOf([driver, ...servers]) })
    }
    return contestants
  }

  async stop(): Promise<void> {
    for (const stop of this.#stops.splice(0).reverse()) await stop()
  }

  async #server(primary?: RedisServer): Promise<RedisServer> {
    const server = await startRedis(primary)
    this.#stops.push(() => server.stop())
    return server
  }

  async #spawn<Commands>(program: string): Promise<Driver<Commands>['remote']> {
    const driver = await Driver.spawn<Commands>(new URL(`../child/${program}.ts`, import.meta.url))
    this.#stops.push(() => driver.kill())
    return driver.remote
  }
}

async function cpuOf(processes: readonly { cpuSeconds(): Promise<number> }[]): Promise<number> {
  const seconds = await Promise.all(processes.map((one) => one.cpuSeconds()))
  return seconds.reduce((sum, one) => sum + one, 0)
}
