// For the command line and the test cluster: starting members, and talking to one that runs.
// For the stores: starting work that outlives its caller.

export { type Admin, openAdmin } from '../admin/commands/client.ts'
export type { Top } from '../admin/commands/top.ts'
export { detached } from '../base/runtime/detached.ts'
export { createPreparedNode } from '../member/create-node.ts'
export { InMemoryNetwork } from '../member/in-memory.ts'
