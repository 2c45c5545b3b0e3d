import { randomUUID } from 'node:crypto'
import { Driver, SECRET } from '@covey/e2e'
import type { FanOutCommands, Payload, RedisLibrary } from './child/fan-out.ts'
import { redisVersion, startRedis } from './redis-server.ts'
import { median, printMethod, printTable, times, verdict, whole } from './report.ts'

const SUBSCRIBERS = 3
const MESSAGES = 50_000
const IN_FLIGHT = 256
const ROUNDS = 5
const PAYLOADS: Payload[] = ['100-byte text', 'objects of 200 bytes']
const LIBRARIES: RedisLibrary[] = ['ioredis', 'node-redis']

type Process = Driver<FanOutCommands>['remote']

/** One publisher and its subscribers. */
class Group {
  readonly #publisher: Process
  readonly #subscribers: Process[]
  #sent = 0

  constructor([publisher, ...subscribers]: Process[]) {
    this.#publisher = publisher as Process
    this.#subscribers = subscribers
  }

  async subscribe(): Promise<this> {
    await Promise.all(this.#subscribers.map((subscriber) => subscriber.subscribe()))
    return this
  }

  /** Messages a second, until the last subscriber has the last. */
  async rate(payload: Payload): Promise<number> {
    const from = this.#sent
    this.#sent += MESSAGES
    const startMs = performance.now()
    await Promise.all([
      ...this.#subscribers.map((subscriber) => subscriber.hear(this.#sent)),
      this.#publisher.publish(payload, from, MESSAGES, IN_FLIGHT),
    ])
    return (MESSAGES * 1_000) / (performance.now() - startMs)
  }
}

export async function topics(only: string | undefined): Promise<void> {
  printMethod('Fan-out of a topic', [
    `One process publishes ${whole(MESSAGES)} messages, ${IN_FLIGHT} at a time, and ${SUBSCRIBERS} others check that each arrives in order.`,
    `Covey has \`secret\` on, and its clients share one member. Redis ${redisVersion()} has no TLS, carries objects as JSON,`,
    `and is given the quicker of ${LIBRARIES.join(' and ')}. The sides take turns, and figures are the median of ${ROUNDS} rounds.`,
  ])
  const drivers: Driver<FanOutCommands>[] = []
  const spawn = async () => {
    drivers.push(await Driver.spawn<FanOutCommands>(new URL('child/fan-out.ts', import.meta.url)))
    return (drivers.at(-1) as Driver<FanOutCommands>).remote
  }
  const groupOf = async (join: (process: Process) => Promise<unknown>) => {
    const processes: Process[] = []
    while (processes.length <= SUBSCRIBERS) processes.push(await spawn())
    for (const process of processes) await join(process)
    return new Group(processes).subscribe()
  }
  const newCluster = () => ({ cluster: randomUUID(), secret: SECRET, seeds: [] as string[] })
  const redis = await startRedis()
  try {
    const [ofMembers, ofClients] = [newCluster(), newCluster()]
    ofClients.seeds.push(await (await spawn()).useMember({ ...ofClients, port: 0 }))
    const covey = {
      members: await groupOf(async (one) =>
        ofMembers.seeds.push(await one.useMember({ ...ofMembers, port: 0 })),
      ),
      clients: await groupOf((one) => one.useClient(ofClients)),
    }
    const peers: Group[] = []
    for (const library of LIBRARIES) peers.push(await groupOf((one) => one.useRedis(library, redis.port)))
    const rows: string[][] = []
    for (const payload of PAYLOADS.filter((title) => title.includes(only ?? ''))) {
      const [members, clients, ...theirs] = await medianRates(
        [covey.members, covey.clients, ...peers],
        payload,
      )
      const best = Math.max(...theirs)
      for (const [kind, rate = 0] of Object.entries({ members, clients }))
        rows.push([
          `${payload}, ${kind}`,
          whole(rate),
          whole(best),
          times(rate / best),
          verdict(rate >= best, '1×'),
        ])
    }
    printTable(['messages a second', 'Covey', 'Redis', 'ratio', 'target'], rows)
  } finally {
    await Promise.all(drivers.map((driver) => driver.kill()))
    redis.stop()
  }
}

async function medianRates(groups: readonly Group[], payload: Payload): Promise<number[]> {
  const rates = groups.map((): number[] => [])
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++)
    for (const [index, group] of groups.entries()) rates[index]?.push(await group.rate(payload))
  return rates.map((all) => median(all.slice(1)))
}
