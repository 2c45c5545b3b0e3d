import type { Bag, Table, TableOptions, Transaction } from '@covey/node'
import { type Keyspace, Only } from '@covey/node/simulation'
import { textOf } from '../checker/history.ts'
import { APPENDED, type Effect, LOCK_LOST } from '../checker/model.ts'
import type { Random } from '../world/random.ts'

const COMMON_TAG = 'tag'

/** A tagged value has the tag that all share, and one of its key's own, whose invalidation no other one masks. */
export const tagsOf = (key?: string) => (key === undefined ? [COMMON_TAG] : [COMMON_TAG, key])

/** What an action has at hand. */
export interface Turn {
  readonly random: Random
  readonly key: string
  /** No other write has it, and increments do not reach the next. */
  readonly value: number
  readonly wallMs: number
  /** The table, or the `partition(id)` that the key lies in. */
  open(options?: TableOptions): Table & Bag
  /** The table as the Redis port uses it, and the key there. */
  redis(): [Keyspace, string]
  /** Takes a moment, as a user's function does. */
  work(): Promise<void>
  /** Since the turn began, its caller has taken up a new layout or waited for a second. */
  wasDisturbed(): boolean
}

/** One call, and what the sequential model makes of it. `run` gives the result in the model's terms. */
export interface Action {
  readonly effect: Effect
  /** It acts on every key of the `partition(id)` that it was opened for, or of the table. */
  readonly scope?: 'handle' | 'table'
  run(): Promise<unknown>
}

export type Menu = Record<string, [weight: number, make: (turn: Turn) => Action]>

const NOTHING = () => undefined
const NEVER = Number.POSITIVE_INFINITY
/** An offset beyond the digits of any value. */
const PAST_DIGITS = 12

function lifetime(random: Random): number {
  return random.whole(500, 15_000)
}

/** A write of the turn's value that replaces expiry and tags. */
export function writing(
  { random, key, value }: Turn,
  run: (options: { ttl: number | undefined; tags: string[] }) => Promise<unknown>,
  only?: 'absent',
): Action {
  const [ttlMs, tagged] = [random.chance(0.2) ? lifetime(random) : undefined, random.chance(0.2)]
  return {
    effect: { type: 'write', text: String(value), tells: only ? 'whether' : 'nothing', only, ttlMs, tagged },
    run: () => run({ ttl: ttlMs, tags: tagged ? tagsOf(key) : [] }),
  }
}

function swapping({ value }: Turn, run: (see: (previous: unknown) => void) => Promise<unknown>): Action {
  let seen: unknown
  const see = (previous: unknown) => {
    seen = previous
  }
  return {
    effect: { type: 'write', text: String(value), tells: 'previous', keeps: true },
    run: () => run(see).then(() => textOf(seen)),
  }
}

function retiming(ttlMs: number | 'same' | undefined, run: () => Promise<boolean>): Action {
  return { effect: { type: 'retime', ttlMs, tells: 'whether' }, run }
}

function removing(run: () => Promise<boolean> | boolean, ifFound = false): Action {
  return { effect: { type: 'remove', tells: 'whether', ifFound }, run: async () => run() }
}

function taking(run: () => Promise<unknown>): Action {
  return { effect: { type: 'remove', tells: 'previous', ifFound: true }, run: () => run().then(textOf) }
}

function incrementing(run: () => Promise<unknown>): Action {
  const refused = (error: { code?: string }) =>
    error.code === 'NOT_A_NUMBER' ? error.code : Promise.reject(error)
  return { effect: { type: 'increment' }, run: () => run().then(textOf, refused) }
}

function clearing(scope: Action['scope'] & {}, run: () => Promise<unknown>): Action {
  return { effect: { type: 'remove', tells: 'nothing' }, scope, run: () => run().then(NOTHING) }
}

function transact<Result>(
  { open, key, work }: Turn,
  run: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return open().transaction([key], async (tx) => {
    const result = await run(tx)
    await work()
    return result
  })
}

/** What tables and bags have in common. */
const SHARED: Menu = {
  delete: [16, ({ open, key }) => removing(() => open().delete(key))],
  expire: [
    4,
    ({ open, key, random }) => {
      const ttlMs = lifetime(random)
      return random.chance(0.2)
        ? removing(() => open().expire(key, 0), true)
        : retiming(ttlMs, () => open().expire(key, ttlMs))
    },
  ],
  expireAt: [
    1,
    ({ open, key, random, wallMs }) => {
      const ttlMs = lifetime(random)
      return retiming(ttlMs, () => open().expireAt(key, wallMs + ttlMs))
    },
  ],
  persist: [2, ({ open, key }) => retiming(undefined, () => open().persist(key))],
  clear: [1, ({ open }) => clearing('handle', () => open().clear())],
}

/** By the name of the table's method. The workload adds `set`, `fetch` and `fetchMany`. */
export const TABLE_ACTIONS: Menu = {
  ...SHARED,
  setMany: [1, (turn) => writing(turn, (options) => turn.open().setMany([[turn.key, turn.value]], options))],
  put: [
    1,
    (turn) => writing(turn, (options) => turn.open({ keyOf: () => turn.key }).put(turn.value, options)),
  ],
  import: [
    1,
    (turn) =>
      writing(turn, ({ ttl, tags }) => {
        const entry = {
          key: turn.key,
          value: turn.value,
          tags,
          expiresAt: ttl === undefined ? null : turn.wallMs + ttl,
        }
        return turn.open().import([entry]).then(NOTHING)
      }),
  ],
  add: [7, (turn) => writing(turn, (options) => turn.open().add(turn.key, turn.value, options), 'absent')],
  update: [
    7,
    ({ open, key, value }) => ({
      effect: { type: 'write', text: String(value), tells: 'whether', only: 'present', keeps: true },
      run: () => open().update(key, value),
    }),
  ],
  deleteMany: [1, ({ open, key }) => removing(() => open().deleteMany([key]).then(Boolean))],
  take: [5, ({ open, key }) => taking(() => open().take(key))],
  incr: [5, ({ open, key }) => incrementing(() => open().incr(key))],
  decr: [1, ({ open, key }) => incrementing(() => open().decr(key, -1))],
  getAndUpdate: [
    6,
    (turn) =>
      swapping(turn, (see) =>
        turn.open().getAndUpdate(turn.key, (previous) => {
          see(previous)
          return turn.work().then(() => turn.value)
        }),
      ),
  ],
  invoke: [
    1,
    ({ open, key }) => ({
      // A command that finds nothing and returns nothing has not written.
      effect: { type: 'remove', tells: 'previous', ifFound: true, sparesLoads: true },
      run: () =>
        open({ commands: { pop: { write: (previous) => [previous, undefined] } } })
          .invoke('pop', key)
          .then(textOf),
    }),
  ],
  refresh: [2, ({ open, key }) => retiming('same', () => open().refresh(key))],
  touch: [6, ({ open, key }) => ({ effect: { type: 'touch' }, run: () => open().touch(key) })],
  invalidateTags: [
    2,
    ({ open }) => ({
      effect: { type: 'invalidate' },
      scope: 'table',
      run: () => open().invalidateTags([COMMON_TAG]).then(NOTHING),
    }),
  ],
  prune: [
    0.3,
    ({ open }) => ({ effect: { type: 'prune' }, scope: 'handle', run: () => open().prune(1).then(NOTHING) }),
  ],
  purge: [
    0.5,
    ({ open }) => ({
      effect: { type: 'purge' },
      scope: 'handle',
      run: () => open().purge().then(NOTHING),
    }),
  ],
}

/** Steps that the workload puts together, so that invalidations often find a value. */
export const TAG_ACTIONS: Menu = {
  set: [
    4,
    ({ open, key, value }) => ({
      effect: { type: 'write', text: String(value), tells: 'nothing', tagged: true },
      run: () => open().set(key, value, { tags: tagsOf(key) }),
    }),
  ],
  invalidateTags: [
    4,
    ({ open, key }) => ({
      effect: { type: 'invalidate' },
      run: () => open().invalidateTags([key]).then(NOTHING),
    }),
  ],
}

/** For a table with `transactions`, by the name of the transaction's method. */
export const TRANSACTION_ACTIONS: Menu = {
  set: [
    6,
    (turn) => writing(turn, (options) => transact(turn, (tx) => tx.set(turn.key, turn.value, options))),
  ],
  update: [
    12,
    (turn) =>
      swapping(turn, (see) =>
        transact(turn, async (tx) => {
          see(await tx.get(turn.key))
          if (!(await tx.update(turn.key, turn.value))) await tx.set(turn.key, turn.value)
        }),
      ),
  ],
  delete: [4, (turn) => removing(() => transact(turn, (tx) => tx.delete(turn.key)))],
  incr: [4, (turn) => incrementing(() => transact(turn, (tx) => tx.incr(turn.key)))],
  decr: [1, (turn) => incrementing(() => transact(turn, (tx) => tx.decr(turn.key, -1)))],
}

function inRedis(make: (keyspace: Keyspace, key: string, turn: Turn) => Action): (turn: Turn) => Action {
  return (turn) => make(...turn.redis(), turn)
}

/** A lock lasts until its key gets another owner, or its holder is held up. With neither, the error stands. */
function unlessLockLost({ wasDisturbed }: Turn): (error: Error) => string {
  return (error) => {
    if (error.message.includes('lock was lost') && wasDisturbed()) return LOCK_LOST
    throw error
  }
}

/** By the name of the method that the Redis port calls. */
export const REDIS_ACTIONS: Menu = {
  set: [
    2,
    inRedis((keyspace, key, { value }) => ({
      effect: { type: 'write', text: String(value), tells: 'nothing' },
      run: async () => void (await keyspace.set(key, String(value))),
    })),
  ],
  setIf: [
    6,
    inRedis((keyspace, key, { value, random }) => {
      const only = random.pick([undefined, 'absent', 'present'] as const)
      const condition = only === undefined ? Only.always : only === 'absent' ? Only.ifAbsent : Only.ifPresent
      const [keeps, ttlMs] = [random.chance(0.3), random.chance(0.2) ? lifetime(random) : undefined]
      const expiry = keeps ? 'keep' : { ms: ttlMs ?? NEVER, absolute: false }
      const text = String(value)
      return {
        effect: { type: 'write', text, tells: 'previous', only, keeps, ttlMs: keeps ? undefined : ttlMs },
        run: async () => textOf((await keyspace.setIf(key, text, condition, expiry, true)).previous),
      }
    }),
  ],
  delete: [2, inRedis((keyspace, key) => removing(() => keyspace.delete(key)))],
  take: [1, inRedis((keyspace, key) => taking(() => keyspace.take(key)))],
  expire: [
    2,
    inRedis((keyspace, key, { random }) => {
      const [ttlMs, only] = [lifetime(random), random.pick(['lasting', 'expiring'] as const)]
      const condition = only === 'lasting' ? Only.ifLasting : Only.ifExpiring
      return {
        effect: { type: 'retime', ttlMs, tells: 'whether', only },
        run: () => keyspace.expire(key, { ms: ttlMs, absolute: false }, condition),
      }
    }),
  ],
  getAndExpire: [
    1,
    inRedis((keyspace, key, { random }) => {
      const ttlMs = lifetime(random)
      return {
        effect: { type: 'retime', ttlMs, tells: 'previous' },
        run: () => keyspace.getAndExpire(key, { ms: ttlMs, absolute: false }).then(textOf),
      }
    }),
  ],
  append: [
    2,
    inRedis((keyspace, key) => ({
      effect: { type: 'append' },
      run: () => keyspace.append(key, APPENDED).then(textOf),
    })),
  ],
  setRange: [
    0.5,
    inRedis((keyspace, key) => ({
      effect: { type: 'append', at: PAST_DIGITS },
      run: () => keyspace.setRange(key, PAST_DIGITS, Buffer.from(APPENDED)).then(NOTHING),
    })),
  ],
  copy: [
    1,
    inRedis((keyspace, key, turn) => ({
      effect: { type: 'remove', tells: 'whether', sparesLoads: true, acrossKeys: true },
      run: () =>
        keyspace
          .copy(key, 'renamed', { replaces: true, removesSource: true })
          .then((result) => result === 'copied', unlessLockLost(turn)),
    })),
  ],
  addAll: [
    1,
    inRedis((keyspace, key, turn) => {
      const { value, random } = turn
      // The first write of several may start over, and the others may not.
      const keys = random.shuffled([key, `added${value}`])
      return {
        effect: { type: 'write', text: String(value), tells: 'whether', only: 'absent', acrossKeys: true },
        run: () =>
          keyspace.addAll(new Map(keys.map((one) => [one, String(value)]))).catch(unlessLockLost(turn)),
      }
    }),
  ],
  increment: [2, inRedis((keyspace, key) => incrementing(() => keyspace.increment(key, 1n)))],
  incrementFloat: [2, inRedis((keyspace, key) => incrementing(() => keyspace.incrementFloat(key, '1')))],
  clear: [0.2, inRedis((keyspace) => clearing('table', () => keyspace.clear()))],
}

function changingBag(method: 'add' | 'remove'): (turn: Turn) => Action {
  return ({ open, key, random }) => {
    const item = random.pick(['1', '2', '3'])
    return {
      effect: { type: method === 'add' ? 'bagAdd' : 'bagRemove', item },
      run: () => open()[method](key, item),
    }
  }
}

/** By the name of the bag's method. */
export const BAG_ACTIONS: Menu = {
  ...SHARED,
  add: [40, changingBag('add')],
  remove: [20, changingBag('remove')],
}
