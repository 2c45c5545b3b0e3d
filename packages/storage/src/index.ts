export {
  type BagChanges,
  bagItems,
  contentBytes,
  type Entry,
  type Extra,
  isBag,
  isLive,
  isTombstone,
  roughBytes,
  type Share,
  type Stored,
} from './entry.ts'
export type { Policy } from './eviction-order.ts'
export { Partition } from './partition.ts'
export { RICH } from './slots.ts'
export { type Bounds, type Budget, Store } from './store.ts'
