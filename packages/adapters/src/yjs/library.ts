// The parts of Yjs that Covey uses. The app passes its own copy, since objects of two copies must not meet.

type UpdateListener = (update: Uint8Array, origin: unknown) => void

export interface YDoc {
  readonly gc: boolean
  on(event: 'update', listener: UpdateListener): unknown
  on(event: 'destroy', listener: () => void): unknown
  off(event: 'update', listener: UpdateListener): unknown
  off(event: 'destroy', listener: () => void): unknown
  destroy(): void
}

export interface Yjs<Doc extends YDoc = YDoc> {
  readonly Doc: new (options: { gc: boolean }) => Doc
  applyUpdate(doc: Doc, update: Uint8Array, origin?: unknown): void
  encodeStateAsUpdate(doc: Doc): Uint8Array
  mergeUpdates(updates: Uint8Array[]): Uint8Array
}
