import {
  Detours,
  HandOver,
  Invalidator,
  Lender,
  Replica,
  Request,
  Sequencer,
  StallGuard,
  TagFences,
  View,
  WriteRecovery,
} from '@covey/node/simulation'
import { type Entry, ForgottenKeys, isTombstone, type Partition, Store } from '@covey/storage'
import { PLANTED_FEATURE_BUGS } from './planted-feature-bugs.ts'
import { replace } from './replace.ts'

const { put } = Store.prototype
const { supports } = View.prototype
const marks = Object.getOwnPropertyDescriptor(Replica.prototype, 'marks')?.get

/** Each takes one safeguard out of the production code, to show that the checker would notice. */
export const PLANTED_BUGS: Record<string, () => () => void> = {
  ...PLANTED_FEATURE_BUGS,
  'no-tombstones': () =>
    replace(Store.prototype, 'put', {
      value(this: Store, partition: Partition, key: string, entry: Entry) {
        if (isTombstone(entry)) this.remove(partition, key)
        else put.call(this, partition, key, entry)
      },
    }),
  'no-floor': () =>
    replace(Replica.prototype, 'marks', {
      get(this: Replica) {
        return { ...marks?.call(this), floor: 0 }
      },
    }),
  'no-forgotten-keys': () => replace(ForgottenKeys.prototype, 'add', { value() {} }),
  'no-hand-over': () => replace(HandOver.prototype, 'adopt', { value() {} }),
  'no-transfer': () =>
    replace(Replica.prototype, 'page', { value: () => ({ entries: [], next: undefined }) }),
  'no-write-recovery': () => replace(WriteRecovery.prototype, 'adopt', { value() {} }),
  'no-stall-guard': () => {
    const restores = [
      replace(StallGuard.prototype, 'trusted', { get: () => true }),
      replace(StallGuard.prototype, 'doubting', { get: () => false }),
    ]
    return () => restores.map((restore) => restore())
  },
  'no-wait-for-recalls': () => replace(Lender.prototype, 'recalling', { get: () => false }),
  'no-detours': () => replace(Detours.prototype, 'examine', { value() {} }),
  // The fault of release 0.1: an operation at the owner stamps its result above a write that it never saw.
  'unordered-writes': () =>
    replace(View.prototype, 'supports', {
      value(this: View, feature: Parameters<View['supports']>[0]) {
        return feature !== 'ordered-writes' && supports.call(this, feature)
      },
    }),
  'no-receipts': () => {
    const restores = [
      replace(Sequencer.prototype, 'earlierResults', { value: () => [] }),
      replace(Sequencer.prototype, 'observe', { value() {} }),
    ]
    return () => restores.map((restore) => restore())
  },
  'no-tag-fences': () => replace(TagFences.prototype, 'queueFor', { value() {} }),
  'no-tag-spreading': () => replace(Invalidator.prototype, 'spread', { async value() {} }),
  'blind-retries': () => replace(Request.prototype, 'mayHaveRun', { get: () => false }),
}
