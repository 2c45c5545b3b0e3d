export { type Entry, isLive, isTombstone, roughBytes, type Share, type Stored } from './entry.ts'
export { Partition, Store } from './store.ts'
