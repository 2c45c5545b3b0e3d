import { partitionOf } from '@covey/ring'
import { type AdminTarget, serveAdmin } from './admin/server.ts'
import type {
  Bag,
  BagOptions,
  CallOptions,
  Member,
  MulticallOptions,
  MulticallResult,
  NodeEvents,
  Procedure,
  Table,
  TableInfo,
  TableOptions,
} from './api/types.ts'
import { toStoredKey } from './codec/key.ts'
import type { Core } from './core/core.ts'
import { Shutdown } from './core/shutdown.ts'
import { TABLE_DEFAULTS } from './layout/definitions.ts'
import { Inbound } from './links/inbound.ts'
import { text } from './options/checks.ts'
import { closedError } from './runtime/conditions.ts'
import { TableHandle } from './tables/table-handle.ts'
import { parseAddress } from './transport/address.ts'
import type { Acceptor } from './transport/network.ts'

type Listener<Event extends keyof NodeEvents> = (payload: NodeEvents[Event]) => void

/** Where a member's entries outlast it. */
export interface Disk {
  save(): Promise<void>
  /** Saves too. */
  close(): Promise<void>
}

/** The public face of a member. */
export class Node implements AdminTarget {
  readonly name: string
  readonly address: string
  httpAddress: string | undefined
  readonly closed: Promise<void>
  readonly #core: Core
  readonly #closeNetwork: () => Promise<void>
  readonly #disk: Disk | undefined
  readonly #shutdown: Shutdown
  #shuttingDown: Promise<void> | undefined
  #closing: Promise<void> | undefined
  #stopped = false
  #onClosed!: () => void

  constructor(core: Core, closeNetwork: () => Promise<void>, disk?: Disk) {
    this.name = core.self.name
    this.address = core.self.address
    this.#core = core
    this.#closeNetwork = closeNetwork
    this.#disk = disk
    this.#shutdown = new Shutdown(core, {
      stopping: (halted) => {
        this.#closing ??= this.#close(halted)
      },
      save: async () => disk?.save(),
    })
    this.closed = new Promise((resolve) => {
      this.#onClosed = resolve
    })
    this.register('ping', () => 'pong')
    this.register('members', () => this.members())
    this.register('peek', (table: string, key: string) => core.tables.peek(table, key))
    this.register('stats', () => core.stats())
  }

  /** What answers incoming connections. Static, to stay out of the public interface. */
  static acceptor(node: Node): Acceptor {
    const core = node.#core
    const inbound = new Inbound(core, {
      control: (from, control) => core.receive(from, control),
      data: (from, channel) => core.data.responder.serve(from, channel),
      admin: (channel) => serveAdmin(channel, node),
    })
    return (channel) => inbound.accept(channel)
  }

  members(): Member[] {
    return this.#stopped ? [] : this.#core.announcer.members()
  }

  async connect(address: string): Promise<void> {
    this.#assertOpen()
    parseAddress(text(address, 'an address'))
    await this.#core.joining.connect(address)
  }

  async disconnect(name: string): Promise<void> {
    this.#assertOpen()
    await this.#core.joining.disconnect(text(name, "a member's name"))
  }

  async settled(): Promise<void> {
    this.#assertOpen()
    await this.#core.membership.settling.settled()
  }

  table<Value = unknown>(name: string, options?: TableOptions<Value>): Table<Value> {
    return this.#core.tables.table(name, options, (access) => new TableHandle<Value>(access))
  }

  bag<Value = unknown>(name: string, options?: BagOptions): Bag<Value> {
    return this.#core.tables.bag(name, options)
  }

  async dropTable(name: string): Promise<boolean> {
    this.#assertOpen()
    return this.#core.tables.drop(name)
  }

  async clearAll(): Promise<number> {
    this.#assertOpen()
    return this.#core.tables.clearAll()
  }

  async tables(): Promise<TableInfo[]> {
    this.#assertOpen()
    return this.#core.tables.list()
  }

  async owners(table: string, key: string): Promise<{ partition: number; replicas: string[] }> {
    const { view, settings } = this.#core
    const partition = partitionOf(toStoredKey(key), settings.partitions)
    const id = view.tableIds.get(table)
    if (id !== undefined)
      return { partition, replicas: view.route(id, partition).holders.map(({ name }) => name) }
    if (view.definitions.has(table)) return { partition, replicas: [this.name] }
    return { partition, replicas: [...view.ring.replicas(partition, TABLE_DEFAULTS.replicas as number)] }
  }

  register(name: string, procedure: Procedure): void {
    this.#core.procedures.register(name, procedure)
  }

  call<Result = unknown>(
    member: string,
    name: string,
    args?: readonly unknown[],
    options?: CallOptions,
  ): Promise<Result> {
    return this.#core.procedures.call(member, name, args, options) as Promise<Result>
  }

  multicall<Result = unknown>(
    name: string,
    args?: readonly unknown[],
    options?: MulticallOptions,
  ): Promise<MulticallResult<Result>> {
    return this.#core.procedures.multicall(name, args, options) as Promise<MulticallResult<Result>>
  }

  on<Event extends keyof NodeEvents>(event: Event, listener: Listener<Event>): this {
    this.#core.reporter.listen('on', event, listener)
    return this
  }

  once<Event extends keyof NodeEvents>(event: Event, listener: Listener<Event>): this {
    this.#core.reporter.listen('once', event, listener)
    return this
  }

  off<Event extends keyof NodeEvents>(event: Event, listener: Listener<Event>): this {
    this.#core.reporter.listen('off', event, listener)
    return this
  }

  close(): Promise<void> {
    this.#closing ??= this.#close(Promise.race([this.#core.leave(), this.#shutdown.halted]))
    return this.#closing
  }

  async shutdownCluster(): Promise<void> {
    if (!this.#shuttingDown) this.#assertOpen()
    this.#shuttingDown ??= this.#shutdown.run().finally(() => this.close())
    return this.#shuttingDown
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #close(ready: Promise<void>): Promise<void> {
    await ready.catch(this.#core.reporter.failure)
    await this.#disk?.close().catch(this.#core.reporter.failure)
    this.#stopped = true
    this.#core.stop()
    await this.#closeNetwork()
    this.#onClosed()
  }

  #assertOpen(): void {
    if (this.#closing) throw closedError()
  }
}
