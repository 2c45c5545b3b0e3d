export { type CacheDefinition, type DefinedCache, defineCache } from './define-cache.ts'
export type { ClosableStore, LoadOptions, Store, TimedStore, TtlOptions } from './store.ts'
export {
  type CounterOptions,
  type CounterStore,
  type CounterStoreOptions,
  counterStore,
} from './stores/counters.ts'
export { type DiskStore, type DiskStoreOptions, diskStore } from './stores/disk.ts'
export { type FrozenStore, frozenStore } from './stores/frozen.ts'
export { keyvStore } from './stores/keyv.ts'
export { memoryStore } from './stores/memory.ts'
export { type RedisHash, type RedisStore, type RedisStoreOptions, redisStore } from './stores/redis.ts'
export { type LayeredOptions, layered } from './strategies/layered.ts'
export { type RefreshAheadOptions, refreshAhead } from './strategies/refresh-ahead.ts'
export { type ShardedStore, sharded } from './strategies/sharded.ts'
export { ttlMs } from './ttl-ms.ts'
