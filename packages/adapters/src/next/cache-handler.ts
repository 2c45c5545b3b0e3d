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
    /** When each key was last read, which is when the work on its new value began. */
    readonly #readMs = new Map<string, number>()

    constructor(context?: { serverDistDir?: string | undefined }) {
      this.#serverDistDir = context?.serverDistDir
    }

    async get(key: string, context: Context = {}): Promise<(Stored & { lastModified: number }) | null> {
      const tags = [...(context.tags ?? []), ...(context.softTags ?? [])]
      const hit = await cache.get<Stored>(this.#spaceOf(context), key, tags)
      // Images have no tags, and one handler serves them all.
      if (context.kind !== 'IMAGE') this.#readMs.set(key, localNowMs())
      const lastModified = hit && lastModifiedOf(hit, context)
      return hit && lastModified !== undefined ? { ...hit.value, lastModified } : null
    }

    async set(key: string, value: Value, context: Context = {}): Promise<void> {
      const { cacheControl } = context
      const madeMs = localNowMs()
      const begunMs = this.#readMs.get(key) ?? madeMs
      const entry = { value: { value, cacheControl }, tags: tagsOf(value, context), begunMs, madeMs }
      await cache.set(
        this.#spaceOf(context),
        key,
        entry,
        (cacheControl?.expire ?? Number.POSITIVE_INFINITY) * 1000,
      )
    }

    revalidateTag(tags: string | string[], durations?: { expire?: number | undefined }): Promise<void> {
      return cache.revalidate([tags].flat(), durations)
    }

    /** No value is kept for the length of a request. */
    resetRequestCache(): void {}

    /** A page names the scripts of its build, so only data and images are shared between builds. */
    #spaceOf({ kind, fetchCache }: Context): string {
      if (kind === 'FETCH' || fetchCache) return 'fetch'
      if (kind === 'IMAGE') return 'image'
      build ??= buildOf(this.#serverDistDir)
      return `page/${build}`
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
