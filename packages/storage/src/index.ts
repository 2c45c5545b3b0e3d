export {
  type BagChanges,
  bagId,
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
  stampOfBagId,
} from './entry.ts'
export type { Policy } from './eviction-order.ts'
export { Partition } from './partition.ts'
export { RICH } from './slots.ts'
export { type Bounds, type Budget, Store } from './store.ts'
