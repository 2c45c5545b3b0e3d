import type { Keyspace } from '@covey/node/internal'
import type { Limits } from './limits.ts'
import type { Transaction } from './transaction.ts'

/** What all of a listener's connections share. */
export interface Host {
  readonly keyspace: Keyspace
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

  constructor(host: Host, id: number, address: string) {
    this.host = host
    this.keyspace = host.keyspace
    this.id = id
    this.address = address
    this.authenticated = host.isPassword === undefined
  }
}
