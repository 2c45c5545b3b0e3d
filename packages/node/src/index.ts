export { CoveyError, type ErrorCode } from './api/errors.ts'
export type * from './api/types.ts'
export { key } from './codec/key.ts'
export { createNode } from './create-node.ts'
