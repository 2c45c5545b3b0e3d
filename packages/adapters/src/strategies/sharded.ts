import type { Key } from '@covey/node'
import { check } from '@covey/node/internal'
import { partitionOf, Ring } from '@covey/ring'
import { checkStore, textOf } from '../checks.ts'
import type { ClosableStore, GivenStore, Store } from '../store.ts'

/** Changing it would move users' keys to other shards. */
const PARTITIONS = 1024

export interface ShardedStore<Value = unknown> extends ClosableStore<Value, Key> {
  /** The name of the shard that holds `key`. */
  shardOf(key: Key): string
}

/** Spreads keys over stores. The ring hashes their names, so a new shard takes only its own share. */
export function sharded<Value>(stores: Readonly<Record<string, GivenStore<Value>>>): ShardedStore<Value> {
  if (!check.isRecord(stores) || Object.keys(stores).length === 0)
    throw check.invalidOption('the shards', 'an object with one or more stores by name', stores)
  const shards = new Map(
    Object.entries(stores).map(([name, store]) => [name, checkStore(store, `the shard ${name}`)]),
  )
  const all = [...shards.values()]
  const ring = new Ring([...shards.keys()], PARTITIONS)
  const shardOf = (key: Key) => ring.replicas(partitionOf(textOf(key), PARTITIONS), 1)[0] as string
  const storeOf = (key: Key) => shards.get(shardOf(key)) as Required<Store<Value>>

  const store: ShardedStore<Value> = {
    shardOf,
    get: async (key) => storeOf(key).get(textOf(key)),
    set: async (key, value, options) => storeOf(key).set(textOf(key), value, options),
    delete: async (key) => storeOf(key).delete(textOf(key)),
    async close() {
      await Promise.all(all.map((shard) => shard.close?.()))
    },
  }
  if (all.every((shard) => shard.ttl)) store.ttl = async (key) => storeOf(key).ttl(textOf(key))
  if (all.every((shard) => shard.fetch))
    store.fetch = async (key, loader, options) => storeOf(key).fetch(textOf(key), loader, options)
  return store
}
