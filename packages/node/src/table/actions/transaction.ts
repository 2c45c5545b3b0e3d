import type { Entry } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { Awaitable, Transaction } from '../../base/api/types.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { type Grant, LOCK } from '../../data/operations/leasing.ts'
import type { Payload } from '../../data/values/payload.ts'
import type { Context } from '../../wiring/context.ts'
import type { Backend } from '../backends/backend.ts'
import { LOCAL_SEAT } from '../backends/local-backend.ts'
import type { Access } from '../state/access.ts'
import type { Happening } from '../watch/feed.ts'
import { claim, release } from './claims.ts'
import { Draft } from './draft.ts'

/** The new owner of a key starts only when this member is done with the switch, which a lock may delay this long. */
const SWITCH_GRACE_MS = 1_000
const MAX_KEYS = 1_000

/** A lock as its holder knows it. Once lost, it stays lost. */
export class Hold {
  readonly key: string
  readonly grant: Grant
  readonly #context: Context
  readonly #table: string
  readonly #partition: number
  readonly #seat: number
  #movingSinceMs: number | undefined
  #lost = false

  constructor(access: Access, key: string, grant: Grant) {
    this.key = key
    this.grant = grant
    this.#context = access.table.context
    this.#table = access.table.state.name
    this.#partition = access.place(key)
    this.#seat = this.#context.view.seat
    this.review()
  }

  get lost(): boolean {
    this.review()
    return this.#lost
  }

  /** Its key is getting another owner, which must wait for it. */
  get moving(): boolean {
    return !this.lost && this.#movingSinceMs !== undefined
  }

  review(): void {
    const { view, runtime } = this.#context
    const { owner } = this.grant
    if (this.#lost || owner === LOCAL_SEAT) return
    const table = view.tableIds.get(this.#table)
    const route =
      view.seat === this.#seat && table !== undefined ? view.route(table, this.#partition) : undefined
    if (route?.holders[0]?.seat === owner) return
    this.#movingSinceMs ??= runtime.now()
    this.#lost =
      !route?.ownerMoving ||
      !view.members.has(owner) ||
      runtime.now() - this.#movingSinceMs >= SWITCH_GRACE_MS
  }
}

/** Compat 0.1: its clients leave `read` out, and its members ignore it. */
export type DraftWrite = [partition: number, key: string, payload: Payload, read?: boolean]

/** What a transaction decided. `writes` is given the time on the table's clock. */
export interface Outcome {
  writes(nowMs: number): DraftWrite[]
  readonly changes: readonly Happening[]
}

/** Locks the keys, shows their entries to `decide`, and writes what it says if the locks have held. */
export type Locking = (
  access: Access,
  keys: readonly string[],
  deadlineMs: number,
  decide: (entries: ReadonlyMap<string, Entry>) => Promise<Outcome>,
) => Promise<void>

export function transact<Value, Result>(
  access: Access,
  keys: readonly string[],
  run: (tx: Transaction<Value>) => Awaitable<Result>,
): Promise<Result> {
  const { context, state, host } = access.table
  if (keys.length > MAX_KEYS)
    throw new CoveyError('TOO_LARGE', `a transaction locks at most ${MAX_KEYS} keys`)
  const deadlineMs = context.runtime.now() + context.settings.timeoutMs
  return state.composite(async () => {
    if (!(await access.enter(0, () => access.definition.transactions, true))) {
      throw new CoveyError(
        'INVALID_OPTION',
        `transaction needs a table with \`transactions: true\`, and ${state.name} has none`,
      )
    }
    let result!: Result
    await (host.relay?.locking ?? lockHere)(access, keys, deadlineMs, async (entries) => {
      const draft = new Draft<Value>(access, entries)
      try {
        const running = (async () => run(draft))()
        result = await context.conditions.within(running, deadlineMs, 'the transaction did not end in time')
      } finally {
        draft.seal()
      }
      return draft
    })
    return result
  })
}

export const lockHere: Locking = async (access, keys, deadlineMs, decide) => {
  // Every transaction takes its locks in this order, so none can wait for another in a circle.
  const sorted = [...new Set(keys)].sort()
  for (;;) {
    const locks = new Locks(access, deadlineMs)
    try {
      if (!(await locks.acquire(sorted))) continue
      const outcome = await decide(new Map(locks.holds.map(({ key, grant }) => [key, grant.entry])))
      return await commit(access, locks, outcome, deadlineMs)
    } finally {
      locks.release()
    }
  }
}

export function lostLock(): CoveyError {
  return new CoveyError('LEASE_LOST', 'the transaction lost a lock, and wrote nothing')
}

async function commit(access: Access, { holds }: Locks, outcome: Outcome, deadlineMs: number): Promise<void> {
  const start = (backend: Backend) => {
    if (access.table.context.runtime.now() >= deadlineMs || holds.some(({ lost }) => lost)) throw lostLock()
    const lockedAt = new Map(holds.map(({ key, grant }) => [key, grant.stamp]))
    return backend.commit?.(
      outcome
        .writes(backend.clock.nowMs())
        .map(([partition, key, payload, read]) => [
          partition,
          key,
          payload,
          read ? lockedAt.get(key) : undefined,
        ]),
    )
  }
  await access.change(
    () => access.enter(0, start, true),
    () => outcome.changes,
  )
}

class Locks {
  readonly holds: Hold[] = []
  readonly #access: Access
  readonly #id: number
  readonly #deadlineMs: number
  readonly #unlocked: (() => void)[] = []

  constructor(access: Access, deadlineMs: number) {
    this.#access = access
    this.#id = randomId(access.table.context.runtime)
    this.#deadlineMs = deadlineMs
  }

  /** Resolves to false if an owner changed meanwhile. */
  async acquire(keys: readonly string[]): Promise<boolean> {
    const { table } = this.#access
    for (const key of keys) {
      const grant = await claim(this.#access, LOCK, key, { id: this.#id }, this.#deadlineMs, true)
      const hold = new Hold(this.#access, key, grant)
      this.holds.push(hold)
      table.holds.add(hold)
      this.#unlocked.push(table.state.order.noteLock(key))
      if (this.holds.some(({ lost, moving }) => lost || moving)) return false
    }
    return true
  }

  release(): void {
    const { table } = this.#access
    for (const unlocked of this.#unlocked) unlocked()
    for (const hold of this.holds) {
      table.holds.delete(hold)
      release(this.#access, hold.key, this.#id)
    }
    if (!table.context.view.balanced) table.context.poke()
  }
}
