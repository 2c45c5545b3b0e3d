import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CoveyError } from '@covey/node'
import { messageOf } from '@covey/node/internal'
import { isBuildOrDev } from './settings.ts'
import { type Hit, sharedCacheFor } from './shared-cache.ts'
import { localNowMs } from './shared-clock.ts'
import type { CacheHandler, CacheHandlerOptions } from './types.ts'

const TAGS_HEADER = 'x-next-cache-tags'

/** In seconds. */
interface CacheControl {
  revalidate?: number | false
  expire?: number | undefined
}

/** What Next says about a `get` or a `set`. */
interface Context {
  kind?: string
  fetchCache?: boolean
  revalidate?: number | false
  tags?: string[]
  softTags?: string[]
  cacheControl?: CacheControl
}

/** A page, a route's response, a fetch's result or an image. `null` is a page that was not found. */
type Value = { tags?: string[]; revalidate?: number; headers?: Record<string, unknown> } | null

interface Stored {
  value: Value
  cacheControl: CacheControl | undefined
}

/** The read with which the work on a key's new value began. */
interface Read {
  readonly atMs: number
  isAnswered: boolean
}

/** The class for `cacheHandler` in next.config.js: pages, routes and the results of `fetch` and `unstable_cache`. */
export function createCacheHandler(
  options?: CacheHandlerOptions,
): new (context?: {
  serverDistDir?: string | undefined
}) => CacheHandler {
  const cache = sharedCacheFor(options)
  let build: string | undefined

  // Next makes one for each request.
  return class CoveyCacheHandler implements CacheHandler {
    readonly #serverDistDir: string | undefined
    /** By key. */
    readonly #reads = new Map<string, Read>()

    constructor(context?: { serverDistDir?: string | undefined }) {
      this.#serverDistDir = context?.serverDistDir
    }

    async get(key: string, context: Context = {}): Promise<(Stored & { lastModified: number }) | null> {
      const tags = [...(context.tags ?? []), ...(context.softTags ?? [])]
      const space = this.#spaceOf(context)
      if (space === undefined) return null
      const hit = await cache.get<Stored>(space, key, tags)
      // Images have no tags, and one handler serves them all.
      if (context.kind !== 'IMAGE') this.#noteRead(key)
      const lastModified = hit && lastModifiedOf(hit, context)
      return hit && lastModified !== undefined ? { ...hit.value, lastModified } : null
    }

    async set(key: string, value: Value, context: Context = {}): Promise<void> {
      const space = this.#spaceOf(context)
      if (space === undefined) return
      const { cacheControl } = context
      const madeMs = localNowMs()
      const read = this.#reads.get(key)
      if (read) read.isAnswered = true
      const begunMs = read?.atMs ?? madeMs
      const entry = { value: { value, cacheControl }, tags: tagsOf(value, context), begunMs, madeMs }
      await cache.set(space, key, entry, (cacheControl?.expire ?? Number.POSITIVE_INFINITY) * 1000)
    }

    revalidateTag(tags: string | string[], durations?: { expire?: number | undefined }): Promise<void> {
      return cache.revalidate([tags].flat(), durations)
    }

    /** No value is kept for the length of a request. */
    resetRequestCache(): void {}

    /** A `set` does not say which read it answers, so the earliest counts until one has come. */
    #noteRead(key: string): void {
      if (this.#reads.get(key)?.isAnswered ?? true)
        this.#reads.set(key, { atMs: localNowMs(), isAnswered: false })
    }

    /** A page names the scripts of its build, so only data and images are shared between builds. */
    #spaceOf({ kind, fetchCache }: Context): string | undefined {
      if (kind === 'FETCH' || fetchCache) return 'fetch'
      if (kind === 'IMAGE') return 'image'
      try {
        build ??= buildOf(this.#serverDistDir)
        return `page/${build}`
      } catch (error) {
        cache.onError(error)
        return undefined
      }
    }
  }
}

function tagsOf(value: Value, context: Context): string[] {
  const header = value?.headers?.[TAGS_HEADER]
  return [
    ...(typeof header === 'string' ? header.split(',') : []),
    ...(value?.tags ?? []),
    ...(context.tags ?? []),
  ]
}

/**
 * Next knows only of the tags that its own process made stale, so a stale entry is given an age that says so. One that
 * no age makes stale must be a miss.
 */
function lastModifiedOf(
  { value: stored, madeMs, isStale }: Hit<Stored>,
  context: Context,
): number | undefined {
  if (!isStale) return madeMs
  const seconds = stored.cacheControl?.revalidate ?? (context.revalidate || stored.value?.revalidate)
  return typeof seconds === 'number' ? Math.min(madeMs, localNowMs() - seconds * 1000 - 1) : undefined
}

function buildOf(serverDistDir: string | undefined): string {
  if (serverDistDir === undefined || isBuildOrDev()) return ''
  try {
    const id = readFileSync(join(serverDistDir, '../BUILD_ID'), 'utf8').trim()
    // With a deployment id, Next gives every build the same id.
    return `${id}/${process.env.NEXT_DEPLOYMENT_ID ?? ''}`
  } catch (cause) {
    throw new CoveyError('DISK_FAILED', `cannot read the id of Next's build: ${messageOf(cause)}`, { cause })
  }
}
