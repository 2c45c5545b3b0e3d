import type { Keyspace } from '@covey/node/internal'
import type { Channels } from './channels.ts'
import type { Limits } from './limits.ts'
import { type Outlet, Subscriber } from './subscriber.ts'
import type { Transaction } from './transaction.ts'

/** What all of a listener's connections share. */
export interface Host {
  readonly keyspace: Keyspace
  readonly channels: Channels
  readonly limits: Readonly<Limits>
  readonly strictOrder: boolean
  readonly port: number
  readonly startedAtMs: number
  readonly totals: { connections: number; rejected: number; commands: number }
  /** Nothing if there is no password. */
  readonly isPassword: ((given: Uint8Array) => boolean) | undefined
  sessions(): Session[]
  /** The node's name and the size of its cluster. */
  describe(): { name: string; members: number }
  onAuthenticated(session: Session): void
  onDropped(session: Session, cause: string): void
  /** The node refuses commands from now on. */
  onNodeClosed(): void
}

/** The state of one connection that commands see and change. */
export class Session {
  readonly host: Host
  readonly keyspace: Keyspace
  readonly subscriber: Subscriber
  readonly id: number
  readonly address: string
  readonly openedAtMs = performance.now()
  readonly labels = { name: '', 'lib-name': '', 'lib-ver': '' }
  protocol = 2
  authenticated: boolean
  wrongPasswords = 0
  /** Set from MULTI until EXEC or DISCARD. */
  queueing: Transaction | undefined
  /** Set from EXEC until its last command has started. */
  executing: Transaction | undefined
  /** No further request is read, and the connection ends once its replies are sent. */
  ending = false

  constructor(host: Host, id: number, address: string, outlet: Outlet) {
    this.host = host
    this.keyspace = host.keyspace
    this.subscriber = new Subscriber(host.channels, host.limits, outlet)
    this.id = id
    this.address = address
    this.authenticated = host.isPassword === undefined
  }

  /** In RESP2 a client could not tell other replies from messages. */
  get onlySubscribes(): boolean {
    return this.protocol === 2 && this.subscriber.count > 0
  }
}
