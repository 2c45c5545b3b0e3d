import { CoveyError } from '../api/errors.ts'
import type { Awaitable, Transaction } from '../api/types.ts'
import type { Context } from '../core/context.ts'
import { type Grant, LOCK } from '../operations/leasing.ts'
import { randomId } from '../runtime/runtime.ts'
import { type Access, changeOf } from './access.ts'
import { claim, release } from './claims.ts'
import { Draft } from './draft.ts'
import { LOCAL_SEAT } from './local-backend.ts'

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

export function transact<Value, Result>(
  access: Access,
  keys: readonly string[],
  run: (tx: Transaction<Value>) => Awaitable<Result>,
): Promise<Result> {
  const { context, state } = access.table
  if (keys.length > MAX_KEYS)
    throw new CoveyError('TOO_LARGE', `a transaction locks at most ${MAX_KEYS} keys`)
  const deadlineMs = context.runtime.now() + context.settings.timeoutMs
  // Every transaction takes its locks in this order, so none can wait for another in a circle.
  const sorted = [...new Set(keys)].sort()
  return state.composite(async () => {
    if (!(await access.enter(0, () => access.definition.transactions, true))) {
      throw new CoveyError(
        'INVALID_OPTION',
        `transaction needs a table with \`transactions: true\`, and ${state.name} has none`,
      )
    }
    for (;;) {
      const locks = new Locks(access, deadlineMs)
      try {
        if (await locks.acquire(sorted)) return await commit(access, locks, run, deadlineMs)
      } finally {
        locks.release()
      }
    }
  })
}

async function commit<Value, Result>(
  access: Access,
  { holds }: Locks,
  run: (tx: Transaction<Value>) => Awaitable<Result>,
  deadlineMs: number,
): Promise<Result> {
  const { conditions, runtime } = access.table.context
  const draft = new Draft<Value>(access, new Map(holds.map(({ key, grant }) => [key, grant.entry])))
  let result: Result
  try {
    result = await conditions.within(
      (async () => run(draft))(),
      deadlineMs,
      'the transaction did not end in time',
    )
  } finally {
    draft.seal()
  }
  const start = () =>
    access.enter(
      0,
      (backend) => {
        if (runtime.now() >= deadlineMs || holds.some(({ lost }) => lost)) {
          throw new CoveyError('LEASE_LOST', 'the transaction lost a lock, and wrote nothing')
        }
        return backend.commit(draft.writes(backend.clock.nowMs()))
      },
      true,
    )
  await access.change(start, () => draft.changes.map(([key, value]) => changeOf(key, value)))
  return result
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
