// What the simulator needs to run members on a virtual clock and network, and to plant bugs in them.

export { placeOf, spaceOf } from './base/codec/spaces.ts'
export { Frame } from './base/generated/covey/v1/peer.ts'
export { DEFAULT_LIMITS, type Limits } from './base/runtime/limits.ts'
export { Reporter } from './base/runtime/reporter.ts'
export type { Runtime } from './base/runtime/runtime.ts'
export { Client } from './client/client.ts'
export { ClientCore } from './client/client-core.ts'
export { FEATURES, type Feature } from './cluster/layout/features.ts'
export { View } from './cluster/layout/view.ts'
export { Detours } from './cluster/links/detours.ts'
export { Meetings } from './cluster/membership/meetings.ts'
export { StallGuard } from './cluster/membership/stall-guard.ts'
export { Execution } from './data/operations/execution.ts'
export { TABLE_OPERATIONS } from './data/operations/index.ts'
export { Only } from './data/operations/strings.ts'
export { TRANSFER } from './data/operations/transfer.ts'
export { Replica } from './data/replicas/replica.ts'
export { TagFences } from './data/replicas/tag-fences.ts'
export { MemberCore } from './member/member-core.ts'
export { Node } from './member/node.ts'
export { DataDir } from './persistence/data-dir/data-dir.ts'
export type { FileSystem } from './persistence/data-dir/file-system.ts'
export { LogFile } from './persistence/data-dir/log-file.ts'
export { HandOver } from './replication/handoff/hand-over.ts'
export { Lender } from './replication/near/lender.ts'
export { Request } from './replication/requests/request.ts'
export { Invalidator } from './replication/tags/invalidator.ts'
export { Sequencer } from './replication/writes/sequencer.ts'
export { WriteRecovery } from './replication/writes/write-recovery.ts'
export { Draft } from './table/actions/draft.ts'
export { BagHandle } from './table/handles/bag-handle.ts'
export { Keyspace, openKeyspace } from './table/handles/keyspace.ts'
export { TableHandle } from './table/handles/table-handle.ts'
export { TableState } from './table/state/table-state.ts'
export { Feed } from './table/watch/feed.ts'
export type {
  Acceptor,
  Channel,
  ChannelFailure,
  ChannelHandler,
  Network,
} from './transport/channels/network.ts'
