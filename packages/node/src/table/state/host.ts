import type { Wanted } from '../../cluster/layout/definitions.ts'
import type { Borrower } from '../../replication/near/borrower.ts'
import type { Requester } from '../../replication/requests/requester.ts'
import type { Locking } from '../actions/transaction.ts'
import type { KeyOrder } from '../backends/key-order.ts'
import type { RemoteBackend } from '../backends/remote-backend.ts'
import type { Happening } from '../watch/feed.ts'
import type { OpenTable } from './open-table.ts'

/** What tables need of the process that they are open in: a member, or a client. */
export interface Host {
  readonly requester: Requester
  readonly borrower: Borrower
  readonly liveness: { readonly inSight: number }
  readonly guard: { readonly tickedAtMs: number; readonly doubting: boolean }
  /** Only in a client. */
  readonly relay?: Relay
  /** Asks the cluster once. The caller repeats it until a layout shows the change. */
  define(table: string, wanted: Wanted): void
  sharedBackend(table: string, order: KeyOrder): RemoteBackend
}

/** What a member does for its own callers, and a client must ask a member to do. */
export interface Relay {
  publish(table: OpenTable, happening: Happening): Promise<void> | undefined
  /** Moves the table's counts to a member. */
  report(table: OpenTable): Promise<void>
  readonly locking: Locking
}
