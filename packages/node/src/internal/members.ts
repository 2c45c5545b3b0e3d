// For the command line and the test cluster: starting members, and talking to one that runs.

export { type Admin, openAdmin } from '../admin/commands/client.ts'
export { createPreparedNode } from '../member/create-node.ts'
export { InMemoryNetwork } from '../member/in-memory.ts'
