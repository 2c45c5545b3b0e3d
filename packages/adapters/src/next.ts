export { createCacheHandler } from './next/cache-handler.ts'
export type { CacheHandler, CacheHandlerOptions, UseCacheEntry, UseCacheHandler } from './next/types.ts'
export { createUseCacheHandler } from './next/use-cache-handler.ts'
