import type { LatencyObserver } from '../../base/runtime/context.ts'
import type { Announcer } from '../../cluster/membership/announcer.ts'
import type { DataContext } from '../../data/replicas/context.ts'
import type { Procedures } from '../../replication/rpc/procedures.ts'
import type { Tables } from '../../table/handles/tables.ts'

/** What the metrics read of a member and a client alike. */
export interface ObservedProcess extends Pick<DataContext, 'reporter' | 'view' | 'budget' | 'writeBudget'> {
  readonly detours: { readonly failedLinks: string[] }
  /** Set once there are metrics to feed. */
  observeLatency: LatencyObserver | undefined
}

export interface ObservedClient extends ObservedProcess {
  readonly tables: Pick<Tables, 'all'>
  readonly memberList: Pick<Announcer, 'members'>
}

/** What the health checks, the metrics and the status page read of a member. */
export interface ObservedMember
  extends ObservedProcess,
    Pick<DataContext, 'self' | 'settings' | 'runtime' | 'clock' | 'memory'> {
  readonly started: boolean
  readonly closing: boolean
  readonly announcer: Announcer
  readonly procedures: Procedures
  readonly tables: Pick<Tables, 'ready' | 'usage'>
  readonly membership: { readonly liveness: { readonly inSight: number } }
  readonly data: { readonly writer: { readonly lagMs: number } }
}
