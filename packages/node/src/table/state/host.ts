import type { Wanted } from '../../cluster/layout/definitions.ts'
import type { Borrower } from '../../replication/near/borrower.ts'
import type { Requester } from '../../replication/requests/requester.ts'
import type { KeyOrder } from '../backends/key-order.ts'
import type { RemoteBackend } from '../backends/remote-backend.ts'

/** What tables need of the process that they are open in: a member, or a client. */
export interface Host {
  readonly requester: Requester
  readonly borrower: Borrower
  readonly liveness: { readonly inSight: number }
  readonly guard: { readonly tickedAtMs: number; readonly doubting: boolean }
  readonly isClient: boolean
  /** A client knows that it reaches no member. Never so on a member. Reading it costs nothing. */
  readonly down: boolean
  /** Why operations wait, while a client is `down` or has yet to reach its first member. */
  readonly outage: string | undefined
  /** Asks the cluster once. The caller repeats it until a layout shows the change. */
  define(table: string, wanted: Wanted): void
  /** Resolves to how many entries of the shared table were removed, or to nothing if a member of 0.1 has joined. */
  invalidateTags(table: string, tags: readonly string[]): Promise<number | undefined>
  sharedBackend(table: string, order: KeyOrder): RemoteBackend
}
