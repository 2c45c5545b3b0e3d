import {
  Client,
  ClientCore,
  DataDir,
  DEFAULT_LIMITS,
  FEATURES,
  type Feature,
  type Limits,
  MemberCore,
  Node,
  Reporter,
} from '@covey/node/simulation'
import { Disk } from './disk.ts'
import { VirtualNetwork } from './network.ts'
import { Process } from './process.ts'
import { Random } from './random.ts'
import { Scheduler } from './scheduler.ts'
import { ringOf, Zones } from './zones.ts'

/** Few, so that keys share partitions and a run is quick. */
export const PARTITIONS = 8

export const DATA_DIR = '/data'

/** The production member, on a virtual process. */
export interface SimMember {
  readonly name: string
  readonly process: Process
  readonly core: MemberCore
  readonly node: Node
  /** `serving` from the moment that `createNode` would resolve until `close` is called. */
  stage: 'starting' | 'serving' | 'leaving' | 'gone'
  /** How it ended, unless it closed. */
  crash?: { readonly how: 'killed' | 'vanished'; readonly atMs: number }
}

/** The production client. It shares a host, and so a side of every split, with a member. */
export interface SimClient {
  readonly name: string
  readonly process: Process
  readonly core: ClientCore
  readonly node: Client
}

export type Caller = SimMember | SimClient

export class World {
  readonly scheduler = new Scheduler()
  readonly random: Random
  readonly network: VirtualNetwork
  readonly zones: Zones
  limits: Limits = DEFAULT_LIMITS
  /** What the members that start from now on declare. */
  features: readonly Feature[] = FEATURES
  partitions = PARTITIONS
  seeds: string[] = []
  minMembers = 1
  /** Whether members keep their entries on their hosts' disks. */
  dataDir = false
  /** By host: a feature that its members do not declare. */
  readonly lacks = new Map<number, Feature>()
  /** Errors inside members, and starts and other calls that went wrong. */
  readonly errors: string[] = []
  /** Members that were dropped from a layout while their process lived and was not leaving. */
  evictions = 0
  onDeath: ((member: SimMember) => void) | undefined
  /** Each is called when a member has started, begun to leave or ended. */
  readonly onMembersChange: (() => void)[] = []
  readonly #disks = new Map<number, Disk>()
  /** By host: members that are reading their folders, and do not listen yet. */
  readonly #opening = new Map<number, Promise<unknown>>()
  readonly #wallOffsetsMs = new Map<number, number>()
  #startsHeld: Promise<unknown> | undefined
  readonly #trace: ((line: string) => void) | undefined
  #members: SimMember[] = []
  #clients: SimClient[] = []
  #starts = 0

  constructor(seed: number, trace?: (line: string) => void) {
    this.random = new Random(seed)
    this.network = new VirtualNetwork(this.scheduler, this.random)
    this.zones = new Zones(this.random)
    this.#trace = trace
  }

  /** Those whose process exists. */
  get members(): readonly SimMember[] {
    return this.#members
  }

  get serving(): SimMember[] {
    return this.#members.filter(({ stage }) => stage === 'serving')
  }

  get clients(): readonly SimClient[] {
    return this.#clients
  }

  /** Members and clients whose applications can call them now. */
  get callers(): Caller[] {
    return [...this.serving, ...this.#clients].filter(({ process }) => process.state === 'running')
  }

  get hostsWithDisks(): number[] {
    return [...this.#disks.keys()]
  }

  memberOn(host: number): SimMember | undefined {
    return this.#members.find(({ process }) => process.host === host)
  }

  diskOf(host: number): Disk {
    const disk = this.#disks.get(host) ?? new Disk(this.scheduler, this.random)
    this.#disks.set(host, disk)
    return disk
  }

  /** No member starts during `outage`. Starts that are asked for meanwhile follow it. */
  async holdingStarts(outage: () => Promise<void>): Promise<void> {
    this.#startsHeld = Promise.all(this.#opening.values()).then(outage)
    await this.#startsHeld
    this.#startsHeld = undefined
  }

  note(text: string): void {
    this.#trace?.(`${(this.scheduler.nowMs / 1000).toFixed(4).padStart(9)} ${text}`)
  }

  /** A name that always leads to the host's current process, as a StatefulSet's DNS does. */
  static seedOf(host: number): string {
    return `n${host}:7400`
  }

  /** It does nothing if the host has a member already. */
  async start(host: number, { newAddress = false, wallOffsetMs = 0 } = {}): Promise<void> {
    while (this.#startsHeld) await this.#startsHeld
    if (this.memberOn(host) || this.#opening.has(host)) return
    const address = `10.0.${newAddress ? ++this.#starts : 0}.${host}:7400`
    const process = new Process(this.scheduler, this.random, host, address)
    // A host that keeps its disk keeps its clock, from which a start learns how long it was down.
    if (!this.dataDir || !this.#wallOffsetsMs.has(host)) this.#wallOffsetsMs.set(host, wallOffsetMs)
    process.wallOffsetMs = this.#wallOffsetsMs.get(host) as number
    const opening = this.#open(process)
    this.#opening.set(host, opening)
    const [member, dataDir] = await opening
    this.#opening.delete(host)
    try {
      // A dead process's calls to its disk never end.
      await Promise.race([this.#join(member, dataDir), process.ended])
      member.core.started = true
      if (member.stage === 'starting') member.stage = 'serving'
    } catch (error) {
      if (member.stage === 'starting' && !member.core.closing)
        this.errors.push(`${member.name} failed to start: ${error}`)
    }
  }

  /** One that finds no member is dropped, as its application would exit. */
  async connect(host: number): Promise<void> {
    const name = `c${++this.#starts}@${host}`
    const process = new Process(this.scheduler, this.random, host, '')
    const core = new ClientCore(this.#options(name, process, [], this.zones.nextIsUnaware('clients')))
    const client: SimClient = {
      name,
      process,
      core,
      node: new Client(core, async () => this.endClient(client, 'killed')),
    }
    try {
      await core.tracker.start()
      this.#clients.push(client)
    } catch {
      this.endClient(client, 'killed')
    }
  }

  endClient(client: SimClient, how: 'killed' | 'vanished'): void {
    this.note(`${client.name} ${how}`)
    client.process.state = how
    client.core.stop()
    this.#clients = this.#clients.filter((other) => other !== client)
    this.network.closeSocketsOf(client.process)
  }

  async leave(member: SimMember): Promise<void> {
    if (member.process.dead) return
    this.note(`${member.name} leaves`)
    member.stage = 'leaving'
    this.#announceChange()
    member.node.close()
    await this.scheduler.until(() => member.process.dead, 120_000)
  }

  crash(member: SimMember, how: 'killed' | 'vanished'): void {
    if (member.process.dead) return
    member.crash = { how, atMs: this.scheduler.nowMs }
    this.#end(member, how)
    member.core.stop()
    if (how === 'vanished') this.#disks.get(member.process.host)?.cutPower()
  }

  /** Every process is a member of one cluster, and nobody else is. Every client follows it. */
  get whole(): boolean {
    const id = this.#members[0]?.core.view.layout.id
    return (
      this.#clients.every(({ core }) => core.view.layout.id === id) &&
      this.#members.every(
        ({ stage, core }) =>
          stage === 'serving' &&
          core.view.balanced &&
          core.view.members.size === this.#members.length &&
          core.view.layout.id === this.#members[0]?.core.view.layout.id &&
          this.#members[0].core.view.withProcess(core.self.process),
      )
    )
  }

  describe(): string {
    return [...this.#members, ...this.#clients.map((client) => ({ ...client, stage: 'client' }))]
      .map(({ name, stage, core }) => `${name} (${stage}): ${describeLayout(core)}`)
      .join('; ')
  }

  async #open(process: Process): Promise<[SimMember, DataDir | undefined]> {
    const { host, address } = process
    const name = `n${host}`
    const dataDir = this.dataDir
      ? await DataDir.open(this.diskOf(host).mount(process), DATA_DIR, this.#settings)
      : undefined
    const [zone, unaware] = [this.zones.next(host), this.zones.nextIsUnaware('members')]
    const core = new MemberCore({
      ...this.#options(name, process, [address, World.seedOf(host)], unaware),
      zone,
    })
    const node = new Node(core, async () => this.#end(member, 'killed'), dataDir)
    const member: SimMember = { name, process, core, node, stage: 'starting' }
    process.accept = Node.acceptor(node)
    node.on('member:leave', (other) => this.#countEviction(member, other.address))
    this.#members.push(member)
    this.note(`${name} starts at ${address} in ${unaware ? 'no zone' : zone}`)
    this.#announceChange()
    return [member, dataDir]
  }

  /** The steps of `createNode`. */
  async #join({ core }: SimMember, dataDir: DataDir | undefined): Promise<void> {
    const former = (await dataDir?.load(core)) ?? []
    await Promise.all([core.joining.joinSeeds(), core.joining.rejoin(former)])
    await dataDir?.start(core)
  }

  #announceChange(): void {
    for (const listener of this.onMembersChange) listener()
  }

  get #settings(): MemberCore['settings'] {
    return {
      cluster: 'sim',
      seeds: this.seeds,
      partitions: this.partitions,
      minMembers: this.minMembers,
      timeoutMs: 10_000,
      handoffTimeoutMs: 60_000,
      maxMemoryBytes: 2 ** 30,
    }
  }

  #options(
    name: string,
    process: Process,
    addresses: string[],
    unawareOfZones: boolean,
  ): ConstructorParameters<typeof MemberCore>[0] {
    const reporter = new Reporter(this.#loggerOf(name), () => process.now())
    reporter.listen('on', 'warning', (error) => {
      // Neither a kill nor a power cut may damage a log.
      if (error.code === 'INTERNAL' || error.code === 'INVALID_FILE')
        this.errors.push(`${name}: ${(error.cause as Error)?.stack ?? error.message}`)
    })
    return {
      name,
      address: process.address,
      settings: this.#settings,
      runtime: process,
      network: this.network.attach(process, addresses),
      reporter,
      limits: this.limits,
      features: this.features
        .filter((feature) => feature !== 'zones' || !unawareOfZones)
        .filter((feature) => feature !== this.lacks.get(process.host)),
      makeRing: (names, zones) => ringOf(names, this.partitions, unawareOfZones ? undefined : zones),
    }
  }

  #end(member: SimMember, how: 'killed' | 'vanished'): void {
    if (member.stage === 'gone') return
    this.note(`${member.name} ${member.crash ? how : 'is gone'}`)
    this.onDeath?.(member)
    member.stage = 'gone'
    member.process.state = how
    this.#members = this.#members.filter((other) => other !== member)
    this.network.closeSocketsOf(member.process)
    this.#announceChange()
  }

  #countEviction(by: SimMember, address: string): void {
    const other = this.#members.find(({ process }) => process.address === address)
    if (
      by.stage === 'serving' &&
      other?.stage === 'serving' &&
      !by.core.view.withProcess(other.core.self.process)
    ) {
      this.evictions++
    }
  }

  #loggerOf(name: string): ConstructorParameters<typeof Reporter>[0] {
    if (!this.#trace) return undefined
    const log = (fields: object, message: string) => {
      const member = this.#members.findLast((one) => one.name === name)
      const detail = message === 'new layout' && member ? describeLayout(member.core) : JSON.stringify(fields)
      this.note(`  ${name}: ${message} ${detail}`)
    }
    return { debug: log, info: log, warn: log, error: log }
  }
}

function describeLayout({ view: { layout } }: MemberCore | ClientCore): string {
  const short = (id: number) => (id % 46_656).toString(36)
  const list = (memberIds: readonly { name: string; memberId: number; leaving?: boolean; zone?: string }[]) =>
    memberIds
      .map(
        ({ name, memberId, leaving, zone }) =>
          `${name}.${short(memberId)}${zone ? `@${zone}` : ''}${leaving ? '!' : ''}`,
      )
      .join(' ')
  const phase = ['stable', 'filling', 'switched'][layout.phase]
  return `${short(layout.lineage)}/${layout.epoch}/${short(layout.id)} ${phase} [${list(layout.members)}] ring [${list(layout.ring)}]`
}
