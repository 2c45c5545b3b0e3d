import type { Duration, Key } from '@covey/node'

export interface TtlOptions {
  /** `null` is no expiry. Left out of a `set`, the store's default applies. */
  ttl?: Duration | null | undefined
}

export interface LoadOptions extends TtlOptions {
  /** A read this close to the entry's expiry loads a new one in the background. */
  refreshAhead?: Duration | undefined
  /** For waiting and loading together. Default: `10s`. */
  timeout?: Duration | undefined
}

/** The least that a cache needs. A table is one, as it is. One of your own need take only text as keys. */
export interface Store<Value = unknown, Given extends Key = string> {
  /** A miss is `undefined`. */
  get(key: Given): Promise<Value | undefined>
  /** Replaces value and expiry. */
  set(key: Given, value: Value, options?: TtlOptions): Promise<void>
  /** Resolves to whether the key existed. */
  delete(key: Given): Promise<boolean>
  /** Milliseconds left; `null` if the entry never expires; `undefined` if it is missing. */
  ttl?(key: Given): Promise<number | null | undefined>
  /** A table's `fetch`, which keeps loads to one across processes. Strategies use it instead of their own. */
  fetch?(key: string, loader: (key: string) => never, options?: LoadOptions): Promise<unknown>
  close?(): Promise<void>
}

/**
 * A `Store<Value>` as an argument. Without the second part, the compiler would take a `node.table('users')`
 * that is written in place for a table of `undefined`.
 */
export type GivenStore<Value> = Store<Value> | ([Value] extends [never] ? Store<unknown> : never)

/** A store that knows how long its entries have left. */
export interface TimedStore<Value = unknown, Given extends Key = string> extends Store<Value, Given> {
  ttl(key: Given): Promise<number | null | undefined>
}

export interface ClosableStore<Value = unknown, Given extends Key = string> extends Store<Value, Given> {
  close(): Promise<void>
}

/** Hears of failures in the background, which no caller waits for. */
export type ErrorListener = (error: unknown) => void
