import { lifetime } from './checks.ts'
import type { TtlOptions } from './store.ts'

/** For a store of your own: the `ttl` in the options of `set`, as whole milliseconds. It throws on a bad one. */
export function ttlMs(options: TtlOptions | undefined): number | null | undefined {
  return lifetime(options, undefined)
}
