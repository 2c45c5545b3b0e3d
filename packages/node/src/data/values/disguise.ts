// Compat 0.1: that release cannot read a value that is labelled with a schema. So on the wire and on disk, such an
// entry poses as one that expired ages ago, and may be served stale until its real expiry. 0.1 keeps it, passes
// it on and deletes it as it should, and reads it as a miss.
import { NEVER } from '@covey/crdt'
import type { Extra } from '@covey/storage'

/** About 2,200 years. A double of this size still holds hundredths of a millisecond. */
const AGES_MS = 2 ** 46
/** A time from here on counts as never. */
const LASTING_MS = AGES_MS / 4

/** `timeMs` is an expiry, or the time until it. */
type Lifetime = readonly [timeMs: number, extra: Extra | undefined]

export function disguisedTime(timeMs: number): number {
  return Math.min(timeMs, 2 * LASTING_MS) - AGES_MS
}

export function revealedTime(timeMs: number): number {
  return timeMs + AGES_MS >= LASTING_MS ? NEVER : timeMs + AGES_MS
}

export function disguised(timeMs: number, extra: Extra | undefined): Lifetime {
  const { tags = [], staleMs = 0, lifetimeMs = 0 } = extra ?? {}
  return [disguisedTime(timeMs), { tags, staleMs: staleMs + AGES_MS, lifetimeMs }]
}

export function revealed(timeMs: number, extra: Extra | undefined): Lifetime {
  if (!extra) return [timeMs, extra]
  const real = { ...extra, staleMs: extra.staleMs - AGES_MS }
  const isPlain = real.tags.length === 0 && real.staleMs === 0 && real.lifetimeMs === 0
  return [revealedTime(timeMs), isPlain ? undefined : real]
}
