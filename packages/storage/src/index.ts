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
export { Partition, Store } from './store.ts'
