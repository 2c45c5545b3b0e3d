export { partitionOf } from './partition.ts'
export { Ring } from './ring.ts'
