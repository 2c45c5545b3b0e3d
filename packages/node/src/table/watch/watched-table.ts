import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { TableDefinition } from '../../cluster/layout/definitions.ts'
import type { InternalProcedures } from '../../replication/rpc/procedures.ts'
import type { WatchProcedures } from './procedures.ts'

/** What a watcher needs of its table. */
export interface WatchedTable {
  readonly context: Pick<ClusterContext, 'runtime' | 'conditions' | 'reporter' | 'clock' | 'view'>
  readonly procedures: InternalProcedures<WatchProcedures>
  readonly state: {
    readonly name: string
    readonly closing: boolean
    /** Missing until the table is defined. */
    readonly backend: object | undefined
    readonly definition: TableDefinition
  }
  readonly watchers: Set<object>
}
