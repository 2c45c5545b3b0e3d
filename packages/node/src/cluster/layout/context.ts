import type { ClusterClock } from '@covey/crdt'
import type { Identity } from '../../base/generated/covey/v1/control.ts'
import type { RuntimeContext } from '../../base/runtime/context.ts'
import type { View } from './view.ts'

/** Adds the process's place in its cluster. */
export interface ClusterContext extends RuntimeContext {
  readonly self: Identity
  readonly clock: ClusterClock
  /** Replaced whole at each new layout, so parts read it from here each time. */
  readonly view: View
}
