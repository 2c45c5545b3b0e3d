import type { Duration, SetOptions } from '@covey/node'
import { table } from './node.ts'

/** Table methods over many keys at once. Each key is an operation of its own, and all run concurrently. */
export const tableCommands = {
  async set(name: string, pairs: [string, unknown][], options?: SetOptions) {
    await Promise.all(pairs.map(([key, value]) => table(name).set(key, value, options)))
  },
  get: (name: string, keys: string[]) => Promise.all(keys.map((key) => table(name).get(key))),
  peek: (name: string, keys: string[]) => keys.map((key) => table(name).peek(key)),
  ttl: (name: string, keys: string[]) => Promise.all(keys.map((key) => table(name).ttl(key))),
  delete: (name: string, keys: string[]) => Promise.all(keys.map((key) => table(name).delete(key))),
  incr: (name: string, keys: string[], by = 1) => Promise.all(keys.map((key) => table(name).incr(key, by))),
  expire: (name: string, keys: string[], duration: Duration) =>
    Promise.all(keys.map((key) => table(name).expire(key, duration))),
  clear: (name: string) => table(name).clear(),
  size: (name: string) => table(name).size(),
}
