import { setTimeout as sleep } from 'node:timers/promises'
import type { TestCommands } from '../child/member.ts'
import { Cluster, type NodeCommands, type Peer, SECRET, together } from '../cluster.ts'
import type { Network } from '../network.ts'
import { nowMs } from '../protocol.ts'
import { until } from '../until.ts'
import type { Conditions } from './checker.ts'
import { type Fault, FOUNDERS, type Placed } from './plan.ts'
import type { Caller, Workload } from './workload.ts'

type Commands = TestCommands & NodeCommands
type Standby = Awaited<ReturnType<Cluster<Commands>['standby']>>

const ENTRY = new URL('../child/member.ts', import.meta.url)

/** The processes of one run, and what faults do to them. */
export class Stage {
  readonly #cluster: Cluster<Commands>
  readonly #network: Network | undefined
  readonly #workload: Workload
  readonly #hidesZones: boolean
  readonly #members = new Map<string, Peer<Commands>>()
  readonly #clients: (Caller & { address: string })[] = []
  /** In this round, by name. */
  readonly #stoppedAtMs = new Map<string, number>()
  #standbys: Standby[] = []
  #roundStartMs = 0

  constructor(workload: Workload, network: Network | undefined, hidesZones: boolean) {
    this.#cluster = new Cluster({ entry: ENTRY, ...(network && { network }) })
    this.#network = network
    this.#workload = workload
    this.#hidesZones = hidesZones
  }

  get callers(): Caller[] {
    return [...this.#members.values(), ...this.#clients]
  }

  async found(): Promise<void> {
    await this.#spawn(FOUNDERS.length + 1)
    for (const founder of FOUNDERS) await this.#join(founder)
    const { remote, host } = this.#standbys.pop() as Standby
    const seeds = [...this.#members.values()].map(({ address }) => address)
    await remote.connect({ seeds, ...(host && { secret: SECRET }) })
    const client = Object.setPrototypeOf({ name: 'the client', address: host?.ip ?? '' }, remote)
    await this.#workload.open(client)
    this.#clients.push(client)
  }

  /** Begins a round. Processes are spawned beforehand, so that a member can return before anyone has missed it. */
  async prepare({ start = [] }: Fault): Promise<void> {
    await this.#spawn(start.length)
    this.#stoppedAtMs.clear()
    this.#roundStartMs = nowMs()
  }

  /** Resolves once the fault has ended. */
  async inflict({ kill = [], close = [], start = [], pause, split, cut, delayMs }: Fault): Promise<void> {
    await Promise.all([...kill, ...close].map((name) => this.#stop(name, close.includes(name))))
    const paused = pause === undefined ? undefined : this.#member(pause).process
    paused?.pause()
    if (split) {
      const rest = [...this.#members.values(), ...this.#clients].filter(({ name }) => !split.includes(name))
      this.#network?.split([split.map((name) => this.#member(name)), rest])
    }
    if (cut) this.#network?.cut(cut.map(([from, to]) => [this.#member(from), this.#member(to)]))
    await sleep(delayMs)
    paused?.resume()
    if (split || cut) this.#network?.restore()
    await Promise.all(start.map(async (placed) => this.#workload.start(await this.#join(placed))))
  }

  /** Rejects if the cluster does not come together by itself. */
  async settle(): Promise<void> {
    await together([...this.#members.values()])
    const names = String([...this.#members.keys()].sort())
    for (const client of this.#clients)
      await until(`${client.name} follows ${names}`, async () => String(await client.memberNames()) === names)
  }

  /** What befell the cluster in this round. A starved machine can part members that no fault did. */
  async conditions(): Promise<Conditions> {
    const members = [...this.#members.values()]
    const leaves = await Promise.all(
      members.map((member) => member.events('member:leave', this.#roundStartMs)),
    )
    const heals = await Promise.all(members.map((member) => member.events('heal', this.#roundStartMs)))
    const dropped = leaves
      .flat()
      .some(({ subject, atMs }) => atMs < (this.#stoppedAtMs.get(subject) ?? Infinity))
    return { parted: dropped || heals.flat().length > 0, stopped: this.#stoppedAtMs.size > 0 }
  }

  async internalErrors(): Promise<string[]> {
    const found = [...this.#members.values()].map(async (member) => {
      const warnings = await member.events('warning', this.#roundStartMs)
      return warnings.some(({ subject }) => subject === 'INTERNAL')
        ? `${member.name} warned with INTERNAL`
        : []
    })
    return (await Promise.all(found)).flat()
  }

  stop(): Promise<void> {
    return this.#cluster.stop()
  }

  #member(name: string): Peer<Commands> {
    return this.#members.get(name) as Peer<Commands>
  }

  async #spawn(count: number): Promise<void> {
    this.#standbys = await Promise.all(Array.from({ length: count }, () => this.#cluster.standby()))
  }

  async #join({ name, zone }: Placed): Promise<Caller> {
    const seeds = [...this.#members.values()]
    const member = await (this.#standbys.pop() as Standby).join(
      name,
      seeds,
      0,
      this.#hidesZones ? {} : { zone },
    )
    // One whose seeds were slow to answer serves alone for a while, which would be a split.
    await until(`${name} has joined`, async () => seeds.length === 0 || (await member.members()).length > 1)
    await this.#workload.open(member)
    this.#members.set(name, member)
    return member
  }

  async #stop(name: string, gracefully: boolean): Promise<void> {
    const member = this.#member(name)
    this.#members.delete(name)
    this.#workload.retire(member)
    this.#stoppedAtMs.set(name, nowMs())
    if (gracefully) await member.close()
    await member.process.kill()
  }
}
