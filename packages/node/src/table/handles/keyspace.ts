import { NEVER } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { Counts, CoveyClient, CoveyNode } from '../../base/api/types.ts'
import { NO_SCHEMA, withinSchema } from '../../base/codec/schema.ts'
import { MAX_VALUE_BYTES, toStored } from '../../base/codec/value.ts'
import type { Eventually } from '../../base/runtime/sink.ts'
import { KEY_PAGE, POSITIONS } from '../../data/operations/key-page.ts'
import type { Operation } from '../../data/operations/operation.ts'
import { COUNT, LIFETIME } from '../../data/operations/reads.ts'
import {
  type Amendment,
  APPEND,
  EXPIRY,
  INCREMENT_FLOAT,
  INCREMENT_INTEGER,
  LENGTH,
  Only,
  type Outcome,
  RETIME_IF,
  SET_IF,
} from '../../data/operations/strings.ts'
import { EXPIRE, TAKE } from '../../data/operations/writes.ts'
import { storedFromBytes, textOf } from '../../data/values/text.ts'
import { update } from '../actions/updating.ts'
import type { Backend } from '../backends/backend.ts'
import type { Access } from '../state/access.ts'
import { addAll, type CopyOptions, type CopyResult, copy } from './across-keys.ts'
import { Facade } from './facade.ts'
import { clear } from './handle.ts'

/** Milliseconds from now, which may be infinite, or with `absolute`, since 1970. */
export interface Expiry {
  readonly ms: number
  readonly absolute: boolean
}

/** A page costs a walk of its whole partition, so small ones would make a scan quadratic. */
const MIN_PAGE_KEYS = 250
const MAX_PAGES_AT_ONCE = 64
/** Less drift than this between the time of day and the cluster's clock is ignored, so times read back unchanged. */
const MAX_DRIFT_MS = 25

export function openKeyspace(node: CoveyNode | CoveyClient, table: string): Keyspace {
  if (!(node instanceof Facade)) throw new TypeError('a keyspace needs a node from createNode')
  return Facade.tablesOf(node).table(table, undefined, (access) => ({ keyspace: new Keyspace(access) }))
    .keyspace
}

/**
 * A table as the Redis protocol uses it. Keys come from `keyFromBytes`, and values are stored values. What
 * this member can answer at once is not wrapped in a promise, and any method may throw as well as reject.
 */
export class Keyspace {
  readonly #access: Access
  #wallAheadMs = 0

  constructor(access: Access) {
    this.#access = access
  }

  /** Of this member alone. */
  get counts(): Counts {
    return this.#access.table.counts
  }

  /** How many of this member's entries have an expiry time. */
  get expiringCount(): number {
    return this.#access.table.state.backend?.holding?.store.expiringCount ?? 0
  }

  /** Every cursor of `scan` is below this. */
  get cursorLimit(): number {
    return this.#access.table.context.settings.partitions * POSITIONS
  }

  /** This member takes no more operations. */
  get closing(): boolean {
    return this.#access.table.state.closing
  }

  ready(): Promise<void> {
    return this.#access.ready()
  }

  get(key: string): Eventually<Stored | undefined> {
    return this.#access.read(key, this.#found)
  }

  /** Milliseconds left, infinity, or nothing for a miss. */
  lifetime(key: string): Eventually<number | undefined> {
    return this.#access.run(LIFETIME, key, undefined)
  }

  /** Milliseconds since 1970, infinity, or nothing for a miss. */
  async expiresAt(key: string): Promise<number | undefined> {
    const atMs = await this.#access.run(EXPIRY, key, undefined)
    return atMs === undefined
      ? undefined
      : this.#access.enter(0, (backend) => atMs + this.#wallAhead(backend))
  }

  length(key: string): Eventually<number> {
    return this.#access.run(LENGTH, key, undefined)
  }

  /** With no `ttlMs`, the table's applies. */
  set(key: string, value: Stored, ttlMs?: number): Eventually<unknown> {
    return this.#access.put(key, value, ttlMs === undefined ? undefined : { ttl: ttlMs })
  }

  delete(key: string): Eventually<boolean> {
    return this.#access.remove(key)
  }

  async take(key: string): Promise<Stored | undefined> {
    return this.#found(await this.#access.edit(TAKE, key, () => undefined))
  }

  /** With no `expiry`, the table's applies. */
  async setIf(
    key: string,
    value: Stored,
    only: number,
    expiry: Expiry | 'keep' | undefined,
    withPrevious: boolean,
  ): Promise<Outcome> {
    const access = this.#access
    const args = () => {
      const given = typeof expiry === 'object' ? expiry : { ms: access.ttlMs(undefined), absolute: false }
      const expiresAt = this.#onClock(given)
      return { only, expiresAt, withPrevious, value: access.packed(value), keepsExpiry: expiry === 'keep' }
    }
    const outcome = await access.edit(SET_IF, key, args, roughBytes(value))
    if (withPrevious) this.#found(outcome.previous)
    return outcome
  }

  /** Resolves to whether the key was present and the condition held. */
  async expire(key: string, expiry: Expiry, only: number): Promise<boolean> {
    // This one can be sent again if the owner dies.
    if (only === Only.always && !expiry.absolute) return this.#access.edit(EXPIRE, key, () => expiry.ms)
    return (await this.#retime(key, expiry, only, false)).effect !== 0
  }

  async getAndExpire(key: string, expiry: Expiry): Promise<Stored | undefined> {
    const only = expiry.ms === NEVER ? Only.ifExpiring : Only.always
    return this.#found((await this.#retime(key, expiry, only, true)).previous)
  }

  /** This and the next two resolve to the new value. */
  append(key: string, suffix: Stored): Promise<Stored> {
    return this.#amend(APPEND, key, suffix)
  }

  incrementFloat(key: string, by: Stored): Promise<Stored> {
    return this.#amend(INCREMENT_FLOAT, key, by)
  }

  increment(key: string, by: bigint): Promise<Stored> {
    return this.#access.edit(INCREMENT_INTEGER, key, () => ({ by, ttlMs: this.#access.ttlMs(undefined) }))
  }

  /** Overwrites from `offset` on, after zero bytes if the value is shorter. Resolves to the new length. */
  setRange(key: string, offset: number, patch: Uint8Array): Promise<number> {
    const end = offset + patch.length
    if (end > MAX_VALUE_BYTES)
      throw new CoveyError('TOO_LARGE', `the value would have more than ${MAX_VALUE_BYTES} bytes`)
    return update(this.#access, key, async (value) => {
      const before = Buffer.from(value === undefined ? '' : textOf(toStored(value)))
      const after = Buffer.concat([before], Math.max(before.length, end))
      after.set(patch, offset)
      return { result: after.length, write: { value: storedFromBytes(after) } }
    })
  }

  copy(source: string, target: string, options: CopyOptions): Promise<CopyResult> {
    return copy(this.#access, source, target, options)
  }

  addAll(values: ReadonlyMap<string, Stored>): Promise<boolean> {
    return addAll(this.#access, values)
  }

  size(): Promise<number> {
    return this.#access.total(COUNT, false, 1 / 32)
  }

  clear(): Promise<number> {
    return clear(this.#access)
  }

  /**
   * More than `count` keys, unless the table ends first. A cursor is a partition and a position in it, which
   * takes at most 46 bits. Zero is both the start and the end.
   */
  async scan(cursor: number, count: number): Promise<{ keys: string[]; cursor: number }> {
    const access = this.#access
    const { settings, conditions } = access.table.context
    const pageAt = async (start: number) => {
      const [partition, from] = [Math.floor(start / POSITIONS), start % POSITIONS]
      const args = { from, count: Math.max(count, MIN_PAGE_KEYS) }
      const { keys, next } = await access.enter(0, (backend) => backend.run(KEY_PAGE, partition, '', args))
      return { keys, end: partition * POSITIONS + next }
    }

    const keys: string[] = []
    let at = cursor
    for (let pages = 1; at < this.cursorLimit; pages = Math.min(2 * pages, MAX_PAGES_AT_ONCE)) {
      if (keys.length > count) return { keys, cursor: at }
      const first = Math.floor(at / POSITIONS)
      const length = Math.min(pages, settings.partitions - first)
      const starts = Array.from({ length }, (_, index) => Math.max(at, (first + index) * POSITIONS))
      for (const [index, page] of (await Promise.all(starts.map(pageAt))).entries()) {
        if (keys.length > count || at !== starts[index]) break
        keys.push(...page.keys)
        at = page.end
      }
      if (pages > 1) await conditions.nextTurn()
    }
    return { keys, cursor: 0 }
  }

  readonly #found = (read: Stored | undefined): Stored | undefined => {
    const stored = withinSchema(read, NO_SCHEMA)
    if (stored === undefined) this.#access.table.misses++
    else this.#access.table.hits++
    return stored
  }

  #retime(key: string, expiry: Expiry, only: number, withPrevious: boolean): Promise<Outcome> {
    return this.#access.edit(RETIME_IF, key, () => ({ only, expiresAt: this.#onClock(expiry), withPrevious }))
  }

  #amend(operation: Operation<Amendment, Stored>, key: string, operand: Stored): Promise<Stored> {
    const access = this.#access
    const args = () => ({ operand, ttlMs: access.ttlMs(undefined), compress: access.definition.compress })
    return access.edit(operation, key, args, roughBytes(operand))
  }

  /** Call it once an operation has entered. */
  #onClock({ ms, absolute }: Expiry): number {
    const backend = this.#access.table.state.backend as Backend
    return absolute ? ms - this.#wallAhead(backend) : backend.clock.nowMs() + ms
  }

  #wallAhead({ clock }: Backend): number {
    const aheadMs = Math.round(this.#access.table.context.runtime.wallNow() - clock.nowMs())
    if (Math.abs(aheadMs - this.#wallAheadMs) > MAX_DRIFT_MS)
      this.#wallAheadMs = Math.abs(aheadMs) > MAX_DRIFT_MS ? aheadMs : 0
    return this.#wallAheadMs
  }
}
