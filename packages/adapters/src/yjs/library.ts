// The parts of Yjs that Covey uses. The app passes its own copy, since objects of two copies must not meet.

type UpdateListener = (update: Uint8Array, origin: unknown) => void

export interface YDoc {
  readonly gc: boolean
  /** Holds the inserts and the deletes that wait for an earlier update. */
  readonly store: {
    readonly pendingStructs: { readonly update: Uint8Array } | null
    readonly pendingDs: Uint8Array | null
  }
  on(event: 'update', listener: UpdateListener): unknown
  on(event: 'destroy', listener: () => void): unknown
  off(event: 'update', listener: UpdateListener): unknown
  off(event: 'destroy', listener: () => void): unknown
  destroy(): void
}

export interface Yjs<Doc extends YDoc = YDoc> {
  readonly Doc: new (options: { gc: boolean }) => Doc
  applyUpdate(doc: Doc, update: Uint8Array, origin?: unknown): void
  encodeStateAsUpdate(doc: Doc, stateVector?: Uint8Array): Uint8Array
  encodeStateVector(doc: Doc | Map<number, number>): Uint8Array
  mergeUpdates(updates: Uint8Array[]): Uint8Array
}
