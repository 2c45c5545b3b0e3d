import { expect } from 'vitest'
import { nowMs } from '../../src/index.ts'

export const keysOf = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}:${index}`)

/** Values name their keys, so an answer for the wrong key cannot pass. */
export const pairsOf = (keys, label = 'value') => keys.map((key) => [key, `${label} of ${key}`])

export const firstOf = (pairs) => pairs.map(([key]) => key)

/** Reports a count and a few examples, since a diff of thousands of entries helps nobody. */
export async function expectEntries(peers, table, pairs) {
  for (const peer of peers) {
    const found = await peer.get(table, firstOf(pairs))
    const wrong = pairs
      .map(([key, wanted], index) => ({ key, wanted, found: found[index] }))
      .filter((entry) => entry.found !== entry.wanted)
    expect(wrong.slice(0, 3), `${wrong.length} wrong of ${pairs.length} on ${peer.name}`).toEqual([])
  }
}

/** How many of the peers hold their own copy of each key, as the distinct counts. */
export async function copyCounts(peers, table, keys) {
  const held = await Promise.all(peers.map((peer) => peer.peek(table, keys)))
  return [...new Set(keys.map((_, index) => held.filter((values) => values[index] !== undefined).length))]
}

/** Members estimate each other's clocks from round trips, which a busy machine lengthens. */
const CLOCK_ERROR_MS = 250

/** Writes with a `ttl`, and gives the earliest and latest moment at which the entries may expire. */
export async function setExpiring(peer, table, pairs, ttlMs) {
  const earliestMs = nowMs() + ttlMs
  await peer.set(table, pairs, { ttl: ttlMs })
  return { earliestMs, latestMs: nowMs() + ttlMs }
}

/** Brackets the read as the write was, so the result does not depend on how long either took. */
export async function expectExpiry(peers, table, keys, { earliestMs, latestMs }) {
  for (const peer of peers) {
    const askedMs = nowMs()
    const left = await peer.ttl(table, keys)
    expect(nowMs() + Math.min(...left), peer.name).toBeGreaterThan(earliestMs - CLOCK_ERROR_MS)
    expect(askedMs + Math.max(...left), peer.name).toBeLessThan(latestMs + CLOCK_ERROR_MS)
  }
}
