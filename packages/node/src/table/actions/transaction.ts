import { CoveyError } from '../../base/api/errors.ts'
import type { Awaitable, Transaction } from '../../base/api/types.ts'
import { NO_SCHEMA } from '../../base/codec/schema.ts'
import { randomId } from '../../base/runtime/runtime.ts'
import { LOCK } from '../../data/operations/leasing.ts'
import type { Backend } from '../backends/backend.ts'
import type { Access } from '../state/access.ts'
import { HeldLock } from '../state/held-lock.ts'
import type { Decide, Outcome } from '../state/transaction-outcome.ts'
import { lostLock } from '../state/transaction-outcome.ts'
import { unsupportedSchema } from '../state/under-schema.ts'
import { claim, release } from './claims.ts'
import { Draft } from './draft.ts'

const MAX_KEYS = 1_000

export function transact<Value, Result>(
  access: Access,
  keys: readonly string[],
  run: (tx: Transaction<Value>) => Awaitable<Result>,
): Promise<Result> {
  const { context, state, proxy, pendingLoads } = access.table
  const { schema } = access.options
  if (keys.length > MAX_KEYS)
    throw new CoveyError('TOO_LARGE', `a transaction locks at most ${MAX_KEYS} keys`)
  const deadlineMs = context.runtime.now() + context.settings.timeoutMs
  for (const key of keys) pendingLoads.outdate(key)
  return state.composite(async () => {
    if (!(await access.enter(0, () => access.definition.transactions, true))) {
      throw new CoveyError(
        'INVALID_OPTION',
        `transaction needs a table with \`transactions: true\`, and ${state.name} has none`,
      )
    }
    if (schema !== NO_SCHEMA && !access.supports('schemas')) throw unsupportedSchema(context.view)
    let result!: Result
    const decide: Decide = async (entries) => {
      const draft = new Draft<Value>(access, entries)
      try {
        const running = (async () => run(draft))()
        result = await context.conditions.within(running, deadlineMs, 'the transaction did not end in time')
      } finally {
        draft.seal()
      }
      return draft
    }
    await (proxy
      ? proxy.lock(access.table, keys, deadlineMs, decide, schema)
      : lockHere(access, keys, deadlineMs, decide))
    return result
  })
}

/** Locks the keys, shows their entries to `decide`, and writes what it says if the locks have held. */
export async function lockHere(
  access: Access,
  keys: readonly string[],
  deadlineMs: number,
  decide: Decide,
): Promise<void> {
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
  readonly holds: HeldLock[] = []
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
      const hold = new HeldLock(table.context, table.state.name, this.#access.place(key), key, grant)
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
    if (!table.context.view.balanced) table.context.requestReview()
  }
}
