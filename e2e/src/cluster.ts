import type { NodeOptions } from '@covey/node'
import type { nodeCommands } from './child/node.ts'
import { Driver } from './driver.ts'
import type { Network } from './network.ts'
import type { Remote } from './protocol.ts'
import { until } from './until.ts'

export type NodeCommands = typeof nodeCommands

/** One member in a process of its own. */
export type Peer<Extra = unknown> = Remote<NodeCommands> &
  Remote<Extra> & {
    name: string
    address: string
    process: Driver<NodeCommands>
  }

export interface ClusterOptions {
  /** The child's program, which must serve `nodeCommands`. */
  entry: URL
  /** Gives each process a host of its own. Default: loopback. */
  network?: Network
  /** For every member. */
  node?: NodeOptions
}

export const SECRET = 'known to every member of a test cluster'

/** Starts members as processes, and ends them all. `Extra` is what the child serves besides the node. */
export class Cluster<Extra = unknown> {
  readonly #options: ClusterOptions
  readonly #spawned: Promise<Driver<NodeCommands>>[] = []

  constructor(options: ClusterOptions) {
    this.#options = options
  }

  /** Starts `count` members named a, b, c and so on, each joined through the first. */
  async start(count: number, clockShiftsMs: readonly number[] = []): Promise<Peer<Extra>[]> {
    const standbys = await Promise.all(
      Array.from({ length: count }, (_, index) => this.standby(clockShiftsMs[index])),
    )
    const peers: Peer<Extra>[] = []
    for (const standby of standbys) {
      const name = String.fromCharCode(97 + peers.length)
      peers.push(await standby.join(name, peers.slice(0, 1)))
    }
    await together(peers)
    return peers
  }

  /** A process that has loaded the package and is no member yet, so that it can become one at once. */
  async standby(clockShiftMs = 0) {
    const { entry, network, node } = this.#options
    const host = network?.addHost()
    const spawning = Driver.spawn<NodeCommands>(entry, host?.namespace)
    this.#spawned.push(spawning)
    const driver = await spawning
    await driver.remote.load(clockShiftMs)

    const join = async (name: string, seeds: readonly { address: string }[], port = 0, own?: NodeOptions) => {
      const address = await driver.remote.start({
        ...(host && { host: host.ip, secret: SECRET }),
        ...node,
        ...own,
        name,
        port,
        seeds: seeds.map((seed) => seed.address),
      })
      // Whatever is not a field is a command.
      return Object.setPrototypeOf({ name, address, process: driver }, driver.remote) as Peer<Extra>
    }
    return { join, host, remote: driver.remote as Remote<Extra> }
  }

  async stop(): Promise<void> {
    await Promise.allSettled(this.#spawned.map(async (driver) => (await driver).kill()))
  }
}

/** Waits until these members, and no others, are one settled cluster. */
export async function together(peers: readonly Peer[]): Promise<void> {
  const wanted = String(peers.map(({ name }) => name).sort())
  const agree = async () => {
    const lists = await Promise.all(peers.map((peer) => peer.members()))
    return lists.every((list) => String(list.map(({ name }) => name)) === wanted)
  }
  await until(`${wanted} are one cluster`, async () => {
    if (!(await agree())) return false
    await Promise.all(peers.map((peer) => peer.settled()))
    return agree()
  })
}
