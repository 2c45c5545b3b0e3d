import type { LatencyObserver } from '../../base/runtime/context.ts'
import type { Announcer } from '../../cluster/membership/announcer.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Procedures } from '../../replication/rpc/procedures.ts'
import type { Tables } from '../../table/handles/tables.ts'

/** What the health checks, the metrics and the status page read of a member. */
export interface ObservedMember
  extends Pick<
    DataContext,
    'self' | 'settings' | 'runtime' | 'reporter' | 'clock' | 'view' | 'budget' | 'writeBudget' | 'memory'
  > {
  readonly started: boolean
  readonly closing: boolean
  readonly announcer: Announcer
  readonly procedures: Procedures
  readonly tables: Pick<Tables, 'ready' | 'usage'>
  readonly detours: { readonly failedLinks: string[] }
  readonly membership: { readonly liveness: { readonly inSight: number } }
  readonly data: { readonly writer: { readonly lagMs: number } }
  /** Set once there are metrics to feed. */
  observeLatency: LatencyObserver | undefined
}
