export { editOf, withEdit } from './bag-edit.ts'
export { Catalogue, type Definition } from './catalogue.ts'
export { ClusterClock } from './clock.ts'
export {
  bury,
  cutoffTombstone,
  editedStamp,
  evict,
  isCutoffTombstone,
  isEvicted,
  NEVER,
  newestStamp,
  newestWriter,
  shifted,
  shiftStamp,
  tombstone,
  written,
} from './entries.ts'
export { Journal } from './journal.ts'
export { afterCutoff, compareRegisters, merge } from './merge.ts'
