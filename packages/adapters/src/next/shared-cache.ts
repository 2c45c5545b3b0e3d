import { CoveyError, key as compoundKey, type Table } from '@covey/node'
import { detached } from '@covey/node/internal'
import { ignore } from '../checks.ts'
import { Once } from '../once.ts'
import { digest } from '../plug-ins/keys.ts'
import { toTtl } from '../plug-ins/lifetimes.ts'
import { Revalidations } from './revalidations.ts'
import { type Host, type Settings, settingsOf, tagTableOf } from './settings.ts'
import { localNowMs, type Offset } from './shared-clock.ts'
import { type HashedTag, hashTag, judge, merge, shift, type Verdict } from './tag-bucket.ts'
import { TagTable } from './tag-table.ts'
import { TimeLimit } from './time-limit.ts'
import type { CacheHandlerOptions } from './types.ts'

/** The first requests wait this long for a member to join, so that they find the other instances' pages. */
const START_MS = 5000

/** Its times are on this process's clock here, and on the shared one in the table. */
export interface Entry<Value> {
  readonly value: Value
  readonly tags: readonly string[]
  /** When the work on the value began. A revalidation since then may have missed its data. */
  readonly begunMs: number
  /** What its age counts from. */
  readonly madeMs: number
}

export interface Hit<Value> extends Entry<Value> {
  readonly isStale: boolean
}

interface Tables {
  readonly entries: Table
  readonly tags: TagTable
}

const byOptions = new WeakMap<object, SharedCache>()

/** Handlers that are given the same object share a connection. */
export function sharedCacheFor(options: CacheHandlerOptions | undefined): SharedCache {
  const cache = (options && byOptions.get(options)) ?? new SharedCache(settingsOf(options))
  if (options) byOptions.set(options, cache)
  return cache
}

/**
 * What both of Next's handlers need: entries that are judged by their tags, and calls that neither fail nor hang.
 * The calls leave the caller's async context, since Next aborts a prerender in which anything calls `Date.now`.
 */
export class SharedCache {
  readonly onError: Settings['onError']
  readonly #ttlMs: number
  readonly #limitMs: number
  readonly #host: Once<Host>
  readonly #tables: Once<Tables>
  readonly #start: Once<unknown>
  readonly #reads: TimeLimit
  readonly #writes: TimeLimit
  readonly #revalidations: Revalidations

  constructor({ open, table, ttl, failOpen, onError }: Settings) {
    this.onError = onError
    this.#ttlMs = ttl ?? Number.POSITIVE_INFINITY
    this.#limitMs = failOpen
    this.#host = new Once(open)
    this.#tables = new Once(async () => openTables(await this.#host.get(), table))
    this.#start = new Once(() => new TimeLimit(START_MS, onError).wait(this.#host.get()))
    this.#reads = new TimeLimit(failOpen, onError)
    this.#writes = new TimeLimit(failOpen, onError)
    this.#revalidations = new Revalidations(
      async (...write) => (await this.#tables.get()).tags.add(...write),
      onError,
    )
  }

  /** `readerTags` count beside the entry's own. */
  get<Value>(space: string, key: string, readerTags: readonly string[]): Promise<Hit<Value> | undefined> {
    return detached(async () => {
      await this.#start.get()
      if (this.#reads.isOverdue) return undefined
      return this.#reads.wait(this.#read<Value>(keyOf(space, key), readerTags))
    })
  }

  set<Value>(space: string, key: string, entry: Entry<Value>, lifetimeMs: number): Promise<void> {
    return detached(() =>
      this.#waitFor(this.#write(keyOf(space, key), entry, Math.min(lifetimeMs, this.#ttlMs))),
    )
  }

  /** With `durations`, entries are stale, and expire after `expire` seconds. Without, they expire now. */
  async revalidate(tags: readonly string[], durations?: { expire?: number | undefined }): Promise<void> {
    if (tags.length === 0) return
    const graceMs = durations ? (durations.expire ?? Number.POSITIVE_INFINITY) * 1000 : 0
    await detached(() => this.#waitFor(this.#revalidations.add(tags, graceMs)))
  }

  /** A write always goes ahead, but nobody waits for it while the cache is slow. */
  async #waitFor(write: Promise<void>): Promise<void> {
    write.catch(ignore)
    await this.#start.get()
    const isSlow = this.#reads.isOverdue || this.#writes.isOverdue
    const waiting = this.#writes.wait(write)
    if (isSlow) waiting.catch(ignore)
    else await waiting
  }

  async #read<Value>(key: string, readerTags: readonly string[]): Promise<Hit<Value> | undefined> {
    const startMs = localNowMs()
    const { entries, tags } = await this.#tables.get()
    const [stored, offset] = await Promise.all([entries.get(key), tags.clock.offset()])
    if (stored === undefined) return undefined
    const entry = stored as Entry<Value>
    const hashed = [...new Set([...entry.tags, ...readerTags])].map(hashTag)
    const verdicts = await this.#judge(tags, hashed, entry.begunMs, offset)
    const revalidated = hashed.filter((_, index) => verdicts[index] !== 'fresh').map(({ bucket }) => bucket)
    // Next is about to render. If it began before a revalidation had ended, the result would be old at once.
    if (revalidated.length > 0) await tags.settled(revalidated, offset, startMs + this.#limitMs / 2)
    if (verdicts.includes('expired')) return undefined
    return { ...shifted(entry, -offset.lowMs), isStale: verdicts.includes('stale') }
  }

  /** Gives a verdict for each tag. `begunMs` is on the shared clock. */
  async #judge(tags: TagTable, hashed: HashedTag[], begunMs: number, { lowMs }: Offset): Promise<Verdict[]> {
    // Before the table, since a revalidation leaves this list only once it is there.
    const unsent = hashed.map(({ bucket }) => this.#revalidations.unsent(bucket))
    const buckets = await tags.read(hashed.map(({ bucket }) => bucket))
    return hashed.map(({ id }, index) => {
      const [shared, own] = [buckets[index], unsent[index]]
      if (!shared) return 'expired'
      return judge(own ? merge(shared, shift(own, lowMs)) : shared, id, begunMs, localNowMs() + lowMs)
    })
  }

  async #write(key: string, entry: Entry<unknown>, lifetimeMs: number): Promise<void> {
    const { entries, tags } = await this.#tables.get()
    if (lifetimeMs <= 0) {
      await entries.delete(key)
      return
    }
    const { lowMs } = await tags.clock.offset()
    try {
      await entries.set(key, shifted(entry, lowMs), { ttl: toTtl(lifetimeMs) })
    } catch (error) {
      // A value that no table takes must still replace the older one.
      if (error instanceof CoveyError && ['TOO_LARGE', 'INVALID_VALUE'].includes(error.code))
        await entries.delete(key)
      throw error
    }
  }
}

async function openTables(host: Host, name: string): Promise<Tables> {
  // After a split, `fresh` drops the buckets that the losing side changed, and their new floors cover both sides.
  const tags = new TagTable(host.table(tagTableOf(name), { replicas: 'all', heal: 'fresh' }))
  const entries = host.table(name)
  await Promise.all([entries.ready(), tags.fill()])
  return { entries, tags }
}

/** Next's keys hold arguments and URLs, of any length. */
function keyOf(space: string, key: string): string {
  return compoundKey(space) + digest(key)
}

function shifted<Value>(entry: Entry<Value>, byMs: number): Entry<Value> {
  return { ...entry, begunMs: entry.begunMs + byMs, madeMs: entry.madeMs + byMs }
}
