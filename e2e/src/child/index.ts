export { nowMs } from '../protocol.ts'
export { node, nodeCommands, table } from './node.ts'
export { serve } from './serve.ts'
