import type { ClusterContext } from '../../cluster/layout/context.ts'
import type { Memory } from './memory.ts'

/** Adds the memory that all tables and near copies share. */
export interface DataContext extends ClusterContext {
  readonly memory: Memory
}
