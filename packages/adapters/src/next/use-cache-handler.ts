import { ignore } from '../checks.ts'
import { sharedCacheFor } from './shared-cache.ts'
import { localNowMs } from './shared-clock.ts'
import type { CacheHandlerOptions, UseCacheEntry, UseCacheHandler } from './types.ts'

/** Next puts the build's id in these keys itself. */
const SPACE = 'use-cache'

type Stored = Pick<UseCacheEntry, 'stale' | 'expire' | 'revalidate'> & { bytes: Uint8Array }

/** A handler for `cacheHandlers` in next.config.js: the results of `'use cache'`. */
export function createUseCacheHandler(options?: CacheHandlerOptions): UseCacheHandler {
  const cache = sharedCacheFor(options)
  const pendingSets = new Map<string, Promise<void>>()

  async function store(key: string, pendingEntry: Promise<UseCacheEntry>): Promise<void> {
    // A render that fails, even part-way, is for Next to report, and leaves nothing to keep.
    const entry = await pendingEntry.catch(ignore)
    const bytes = entry && (await bytesOf(entry.value).catch(ignore))
    if (!entry || !bytes) return
    const { tags, timestamp, stale, expire, revalidate } = entry
    const value: Stored = { bytes, stale, expire, revalidate }
    const lifetimeMs = timestamp + expire * 1000 - localNowMs()
    await cache.set(SPACE, key, { value, tags, begunMs: timestamp, madeMs: timestamp }, lifetimeMs)
  }

  return {
    async get(key, softTags = []) {
      await pendingSets.get(key)?.catch(ignore)
      const hit = await cache.get<Stored>(SPACE, key, softTags)
      if (!hit) return undefined
      const { bytes, revalidate, ...lifetimes } = hit.value
      return {
        ...lifetimes,
        value: streamOf(bytes),
        tags: [...hit.tags],
        timestamp: hit.madeMs,
        // A negative one has Next serve the entry, and replace it.
        revalidate: hit.isStale ? -1 : revalidate,
      }
    },
    set(key, pendingEntry) {
      const storing = store(key, pendingEntry).finally(() => {
        if (pendingSets.get(key) === storing) pendingSets.delete(key)
      })
      pendingSets.set(key, storing)
      return storing
    },
    // `get` reads the times of its own tags, so there is nothing to refresh, and Infinity tells Next to leave it so.
    refreshTags: async () => {},
    getExpiration: async () => Number.POSITIVE_INFINITY,
    updateTags: (tags, durations) => cache.revalidate(tags, durations),
  }
}

async function bytesOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  for await (const chunk of stream) chunks.push(chunk)
  return Buffer.concat(chunks)
}

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({
    start(controller) {
      // A copy, since a reader may take over the memory, and a small Buffer shares its own with others.
      controller.enqueue(new Uint8Array(bytes))
      controller.close()
    },
  })
}
