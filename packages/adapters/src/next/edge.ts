// What `covey/next` is in Next's edge runtime. Next bundles the handlers into middleware too, where there are no
// sockets, so these keep nothing. This file must import no code.
import type { CacheHandler, UseCacheHandler } from './types.ts'

async function refuseTags(tags: string | string[]): Promise<void> {
  if (tags.length > 0)
    throw new Error("Covey cannot revalidate from the edge runtime: use Node's for this route")
}

export function createCacheHandler(): new () => CacheHandler {
  return class implements CacheHandler {
    get = async () => null
    set = async () => {}
    revalidateTag = refuseTags
    resetRequestCache(): void {}
  }
}

export function createUseCacheHandler(): UseCacheHandler {
  return {
    get: async () => undefined,
    set: async () => {},
    refreshTags: async () => {},
    getExpiration: async () => 0,
    updateTags: refuseTags,
  }
}
