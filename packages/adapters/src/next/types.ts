import type { Awaitable, CoveyNode, Duration, NodeOptions } from '@covey/node'

/** Those that are not listed here go to `sharedNode`, or with `client`, to `connect`. */
export interface CacheHandlerOptions extends NodeOptions {
  /** Use a cluster that runs elsewhere, at `seeds`, and hold no data here. Default: false. */
  client?: boolean | undefined
  /** Gives a node or client of your own, in place of the options for one. It is called at first use. */
  node?: (() => Awaitable<Pick<CoveyNode, 'table'>>) | undefined
  /** The table of entries. The times of tags are in `TABLE-tags`. Each app needs its own. Default: `next`. */
  table?: string | undefined
  /** The longest that an entry is kept. Default: `7d`. */
  ttl?: Duration | null | undefined
  /** The longest that Next waits for one read or write. Default: `1s`. */
  failOpen?: Duration | undefined
  /** Hears of the failures that Next sees as misses. */
  onError?: ((error: unknown) => void) | undefined
}

/** What Next.js asks of `cacheHandler`. */
export interface CacheHandler {
  // biome-ignore lint/suspicious/noExplicitAny: the values are Next's own, and come back as they were given
  get(key: string, context?: object): Promise<{ value: any; lastModified: number } | null>
  set(key: string, value: unknown, context?: object): Promise<void>
  revalidateTag(tags: string | string[], durations?: { expire?: number | undefined }): Promise<void>
  resetRequestCache(): void
}

/** A result of `'use cache'`. `timestamp` is in milliseconds, and the other numbers in seconds. */
export interface UseCacheEntry {
  value: ReadableStream<Uint8Array>
  tags: string[]
  stale: number
  timestamp: number
  expire: number
  revalidate: number
}

/** What Next.js asks of each of `cacheHandlers`. */
export interface UseCacheHandler {
  get(key: string, softTags?: string[]): Promise<UseCacheEntry | undefined>
  set(key: string, pendingEntry: Promise<UseCacheEntry>): Promise<void>
  refreshTags(): Promise<void>
  getExpiration(tags: string[]): Promise<number>
  updateTags(tags: string[], durations?: { expire?: number | undefined }): Promise<void>
}
