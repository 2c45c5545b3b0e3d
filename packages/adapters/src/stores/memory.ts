import { type Cache, type CacheOptions, createCache } from '@covey/node'

/** A table in this process alone: `createCache`, under the name that the other stores suggest. */
export function memoryStore<Value = unknown>(options?: CacheOptions<Value>): Cache<Value> {
  return createCache(options)
}
