import { NEVER } from '@covey/crdt'
import type { Entry, Extra } from '@covey/storage'

/** The span that the entry was last given, which a refresh restarts. */
export function lifetimeOf(entry: Entry): number {
  if (entry.expiresAt === NEVER) return NEVER
  const givenAt = entry.value === undefined ? (entry.shares?.[0]?.since ?? 0) : entry.revision || entry.stamp
  return entry.extra?.lifetimeMs || Math.round(entry.expiresAt - givenAt / 1000)
}

/** For an entry that gets new stamps and keeps its expiry, so that its stamps no longer tell its lifetime. */
export function keptExtra(entry: Entry): Extra | undefined {
  if (entry.expiresAt === NEVER) return entry.extra
  return { tags: entry.extra?.tags ?? [], staleMs: entry.extra?.staleMs ?? 0, lifetimeMs: lifetimeOf(entry) }
}
