import { partitionOf } from '@covey/ring'
import { KeySampler } from '../admin/commands/key-sampler.ts'
import { type AdminTarget, serveAdmin } from '../admin/commands/server.ts'
import { type Top, top } from '../admin/commands/top.ts'
import type { CoveyError } from '../base/api/errors.ts'
import type { Member, Procedure, TableInfo } from '../base/api/types.ts'
import { parseAddress } from '../base/codec/address.ts'
import { toStoredKey } from '../base/codec/key.ts'
import { text } from '../base/options/checks.ts'
import { closedError } from '../base/runtime/conditions.ts'
import { TABLE_DEFAULTS } from '../cluster/layout/definitions.ts'
import { Inbound } from '../cluster/links/inbound.ts'
import { nameInMessages } from '../table/actions/diagnostics.ts'
import { Facade } from '../table/handles/facade.ts'
import type { Acceptor } from '../transport/channels/network.ts'
import type { MemberCore } from './member-core.ts'
import { Shutdown } from './shutdown.ts'

/** The storage that keeps a member's entries across restarts. */
export interface Disk {
  save(): Promise<void>
  /** Saves, and then closes. */
  close(): Promise<void>
}

/** The public face of a member. */
export class Node extends Facade implements AdminTarget {
  readonly name: string
  readonly address: string
  httpAddress: string | undefined
  readonly closed: Promise<void>
  readonly #core: MemberCore
  readonly #closeNetwork: () => Promise<void>
  readonly #disk: Disk | undefined
  readonly #shutdown: Shutdown
  #shuttingDown: Promise<void> | undefined
  #closing: Promise<void> | undefined
  /** Settles when the handoff that `close` began has ended, with the warning if time ran out. */
  #handoff: Promise<CoveyError | undefined> | undefined
  #savingLast = false
  #stopped = false
  #onClosed!: () => void

  constructor(core: MemberCore, closeNetwork: () => Promise<void>, disk?: Disk) {
    super(core)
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
    nameInMessages(core, this)
    new KeySampler(core).offer()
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
      data: (from, channel) => core.data.dispatcher.serveMember(from, channel),
      client: (from, channel) => core.data.clientSessions.serve(from, channel),
      topics: (from, channel) => core.broker.serve(from, channel),
      topology: () => (core.started && !core.released ? core.data.clientSessions.topology : undefined),
      admin: (channel) => serveAdmin(channel, node),
      // A change that is made while the log closes is lost, so none may be acknowledged, whenever it was asked for.
      isMuted: () => node.#savingLast,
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

  top(query: unknown): Promise<Top> {
    return top(this.#core, query)
  }

  register(name: string, procedure: Procedure): void {
    this.#core.procedures.register(name, procedure)
  }

  close(): Promise<void> {
    this.#closing ??= this.#close(this.#handOff())
    return this.#closing
  }

  async leave(): Promise<void> {
    const closing = this.close()
    const warning = await this.#handoff?.catch(() => undefined)
    if (warning) throw warning
    await closing
  }

  async shutdownCluster(): Promise<void> {
    if (!this.#shuttingDown) this.#assertOpen()
    this.#shuttingDown ??= this.#shutdown.run().finally(() => this.close())
    return this.#shuttingDown
  }

  async #handOff(): Promise<void> {
    this.#handoff = Promise.race([this.#core.leave(), this.#shutdown.halted.then(() => undefined)])
    // An admin client's `leave` is answered in this turn, while its channel is still open.
    if (await this.#handoff) await this.#core.conditions.nextTurn()
  }

  async #close(ready: Promise<void>): Promise<void> {
    await ready.catch(this.#core.reporter.failure)
    this.#savingLast = this.#disk !== undefined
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
