// The Redis commands that decide by several keys. Each locks its keys, and then writes them one by one at their
// owners. A `set` or `delete` takes no lock: one that arrives meanwhile counts as the later, and is left alone.
import { NEVER } from '@covey/crdt'
import { type Entry, roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { mustWaitForUpgrade } from '../../cluster/layout/features.ts'
import { LOCK } from '../../data/operations/leasing.ts'
import { Expected, REPLACE, Replaced, type Replacement } from '../../data/operations/replace.ts'
import { claim, release } from '../actions/claims.ts'
import type { Access } from '../state/access.ts'

/** Each lock takes a round trip, and all must be had within the timeout. */
const MAX_KEYS = 1_000

export interface CopyOptions {
  readonly replaces: boolean
  readonly removesSource: boolean
}

export type CopyResult = 'copied' | 'no source' | 'target exists'

interface Locked extends Pick<Entry, 'value' | 'expiresAt'> {
  readonly expected: number
}

type Write = Omit<Replacement, 'lockId'> & { readonly key: string }

interface Plan<Result> {
  readonly result: Result
  /** The others start once the first is acknowledged. */
  readonly writes: readonly Write[]
}

/** The two keys must differ. The target is written first, so that a fault cannot lose the value. */
export function copy(
  access: Access,
  source: string,
  target: string,
  { replaces, removesSource }: CopyOptions,
): Promise<CopyResult> {
  return underLocks<CopyResult>(access, [source, target], (locked) => {
    const { value, expiresAt, expected } = locked.get(source) as Locked
    if (value === undefined) return { result: 'no source', writes: [] }
    if (!replaces && locked.get(target)?.value !== undefined) return { result: 'target exists', writes: [] }
    const write = { key: target, value, expiresAt, expected: replaces ? Expected.anything : Expected.absent }
    const removal = { key: source, value: undefined, expiresAt: NEVER, expected }
    return { result: 'copied', writes: removesSource ? [write, removal] : [write] }
  })
}

/** Resolves to false, and writes nothing, if any of the keys is present. */
export function addAll(access: Access, values: ReadonlyMap<string, Stored>): Promise<boolean> {
  return underLocks(access, [...values.keys()], (locked, nowMs) => {
    if ([...locked.values()].some(({ value }) => value !== undefined)) return { result: false, writes: [] }
    const expiresAt = nowMs + access.ttlMs(undefined)
    const writes = [...values].map(([key, value]) => ({
      key,
      value: access.packed(value),
      expiresAt,
      expected: Expected.absent,
    }))
    return { result: true, writes }
  })
}

function underLocks<Result>(
  access: Access,
  keys: readonly string[],
  decide: (locked: ReadonlyMap<string, Locked>, nowMs: number) => Plan<Result>,
): Promise<Result> {
  const { context, state, pendingLoads } = access.table
  if (keys.length > MAX_KEYS) throw new CoveyError('TOO_LARGE', `a command locks at most ${MAX_KEYS} keys`)
  const deadlineMs = context.runtime.now() + context.settings.timeoutMs
  for (const key of keys) pendingLoads.outdate(key)
  return state.composite(async () => {
    for (;;) {
      // Compat 0.1: that release lacks `REPLACE`.
      if (!(await access.enter(0, () => access.supports('multi-key'), true)))
        throw mustWaitForUpgrade(context.view.layout, 'multi-key', 'this command')
      const locks = new Locks(access)
      try {
        const locked = await locks.acquire(keys, deadlineMs)
        const { result, writes } = await access.enter(0, ({ clock }) => decide(locked, clock.nowMs()), true)
        if (await locks.commit(writes)) return result
      } finally {
        locks.release()
      }
    }
  })
}

class Locks {
  readonly #access: Access
  readonly #id: number
  /** The keys whose locks no write has ended. */
  readonly #held = new Set<string>()
  readonly #unlocked: (() => void)[] = []

  constructor(access: Access) {
    this.#access = access
    this.#id = randomId(access.table.context.runtime)
  }

  /** Locks in the order that transactions use, so that no callers can wait for each other in a circle. */
  async acquire(keys: readonly string[], deadlineMs: number): Promise<Map<string, Locked>> {
    const locked = new Map<string, Locked>()
    for (const key of keys.toSorted()) {
      const { entry, seen } = await claim(this.#access, LOCK, key, { id: this.#id }, deadlineMs, true)
      this.#held.add(key)
      this.#unlocked.push(this.#access.table.state.order.noteLock(key))
      const { value, expiresAt } = entry
      locked.set(key, { value, expiresAt, expected: value === undefined ? Expected.absent : seen })
    }
    return locked
  }

  /** Resolves to false if nothing was written, and the caller must start over. */
  async commit([first, ...others]: readonly Write[]): Promise<boolean> {
    if (first && (await this.#write(first)) !== Replaced.done) return false
    const started = others.map((write) => this.#write(write))
    // A write that is still in flight after a failure could overtake the client's next command.
    await Promise.allSettled(started)
    if (!(await Promise.all(started)).includes(Replaced.lost)) return true
    throw new CoveyError('OUTCOME_UNKNOWN', "a key's lock was lost after another key had been written")
  }

  release(): void {
    for (const unlocked of this.#unlocked) unlocked()
    for (const key of this.#held) release(this.#access, key, this.#id)
  }

  async #write({ key, ...write }: Write): Promise<Replaced> {
    const args = () => ({ ...write, lockId: this.#id })
    const result = await this.#access.edit(REPLACE, key, args, roughBytes(write.value), true)
    this.#held.delete(key)
    return result
  }
}
