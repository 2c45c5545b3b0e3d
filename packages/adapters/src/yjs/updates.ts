import type { YDoc, Yjs } from './library.ts'

/** The time of `mergeUpdates` grows with the square of their number. */
const MERGED_AT_ONCE = 32

export function mergeAll(Y: Pick<Yjs, 'mergeUpdates'>, updates: Uint8Array[]): Uint8Array {
  if (updates.length <= MERGED_AT_ONCE) return Y.mergeUpdates(updates)
  const groups: Uint8Array[] = []
  for (let start = 0; start < updates.length; start += MERGED_AT_ONCE)
    groups.push(Y.mergeUpdates(updates.slice(start, start + MERGED_AT_ONCE)))
  return mergeAll(Y, groups)
}

/** What Yjs keeps aside until an earlier update arrives. Yjs replaces these arrays, and never changes them. */
export function pendingOf({ store }: YDoc): Uint8Array[] {
  return [store.pendingStructs?.update, store.pendingDs].filter((part) => part instanceof Uint8Array)
}

export interface Comparison {
  /** Both sides as one update. Unlike a merge of updates, it has none of the deleted content. */
  readonly whole: Uint8Array
  /** What only `own` has, if anything. */
  readonly missing: Uint8Array | undefined
}

/** Builds a document to compare them, since deletes do not show in a state vector. */
export function compare<Doc extends YDoc>(
  Y: Yjs<Doc>,
  gc: boolean,
  stored: readonly Uint8Array[],
  own: Uint8Array,
): Comparison {
  const scratch = new Y.Doc({ gc })
  try {
    for (const update of stored) Y.applyUpdate(scratch, update)
    const missing: Uint8Array[] = []
    scratch.on('update', (update) => missing.push(update))
    Y.applyUpdate(scratch, own)
    return {
      whole: Y.encodeStateAsUpdate(scratch),
      missing: missing.length > 0 ? Y.mergeUpdates(missing) : undefined,
    }
  } finally {
    scratch.destroy()
  }
}
