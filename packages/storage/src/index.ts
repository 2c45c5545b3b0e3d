export { bagHas, bagId, bagItems, bagSize, noteBagSize, stampOfBagId } from './bag.ts'
export { BagChanges, hashText } from './bag-changes.ts'
export {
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
export { FilterBudget } from './filter-budget.ts'
export { ForgottenKeys, type ForgottenList } from './forgotten-keys.ts'
export { Partition } from './partition.ts'
export { PREFETCH_KEYS } from './prefetch.ts'
export { RICH } from './slots.ts'
export type { KeyOrder } from './sorted-keys.ts'
export { Store } from './store.ts'
export type { Bounds, Budget } from './store-options.ts'
export { weighValue } from './stored.ts'
