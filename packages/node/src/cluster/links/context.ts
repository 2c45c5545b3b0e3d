import type { Network } from '../../transport/channels/network.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { Paths } from './paths.ts'

/** Adds the means to dial. Higher layers send over links instead. */
export interface LinkContext extends ClusterContext {
  readonly network: Network
  readonly detours: Paths
}
