import type { Duration } from '@covey/node'

export interface SessionStoreOptions {
  /** Apps that share a table need different names, or they share their sessions. Default: `session`. */
  name?: string | undefined
  /** The lifetime of a session whose cookie has none. Default: `1d`. */
  ttl?: Duration | null | undefined
}
