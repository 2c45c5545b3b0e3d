import type { ErrorCode } from '../../base/api/errors.ts'
import type { Layout } from '../../base/generated/covey/v1/control.ts'
import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Holding } from '../../data/replicas/holding.ts'
import type { Procedures } from '../../replication/rpc/procedures.ts'

/** Why a member could not save, if it could not. */
export type SaveFailure = { code: ErrorCode; message: string } | null | undefined

/** The internal procedure that has a member write out its log. */
export interface SaveProcedures {
  save(): SaveFailure
}

/** What a data folder needs of the member whose entries it keeps. */
export interface PersistedMember
  extends Pick<
    ClusterContext,
    | 'self'
    | 'settings'
    | 'limits'
    | 'runtime'
    | 'conditions'
    | 'reporter'
    | 'clock'
    | 'view'
    | 'requestReview'
  > {
  readonly closing: boolean
  /** The cluster has taken over all that the member held. */
  readonly released: boolean
  readonly procedures: Procedures
  readonly data: {
    readonly holdings: { readonly tables: readonly Holding[] }
    readonly handOver: { readonly done: boolean }
  }
  readonly tables: { localHoldings(): Holding[] }
  /** The folder sets this, so that a handoff waits for the disk. */
  hasSaved: () => boolean
  resume(layout: Layout, load: () => Promise<void>): Promise<void>
}
