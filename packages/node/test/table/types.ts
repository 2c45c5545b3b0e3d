// Checked by `tsc`, and never run.
import {
  type Bag,
  type CoveyNode,
  createCache,
  type Query,
  type ReadonlyTable,
  type Table,
  type Where,
  withOptions,
} from '../../src/index.ts'

interface User {
  name: string
  born?: Date
  home: { city: string } | null
  boss?: User
  notes: Record<string, string>
  extra: unknown
}

declare const node: CoveyNode
declare const user: User
declare const query: Query
declare const where: Where
const users = node.table<User>('users')
const counts = node.table<number>('counts')

// @ts-expect-error: a user is no number
users.incr('k')
// @ts-expect-error: the same
users.partition('p').decr('k', 2)
// @ts-expect-error: the same
users.transaction(['k'], (tx) => tx.incr('k'))
// @ts-expect-error: the same
createCache<User | null>().incr('k')
// @ts-expect-error: no such field
users.keys({ where: { nmae: 'Ada' } })
// @ts-expect-error: no such nested field
users.readonly().entries({ where: { name: 'Ada', home: { cty: 'Oslo' } } })
// @ts-expect-error: a bag's values have the fields
node.bag<User>('b').values({ where: { length: 1 } })

users.keys({ where: { name: { in: ['Ada'] }, born: new Date(), home: { city: { ne: 'Oslo' } }, boss: user } })
users.values({ where: { notes: { any: 'thing' }, extra: { deep: { er: 1 } } }, limit: 1 })
for (const given of [query, { where }, { prefix: 'a' }, undefined]) users.entries(given)
counts.keys({ where: { gt: 5 } })
node.bag<User>('b').keys({ where: { name: 'Ada' } })
node.table<{ a: 1 } | { b: 2 } | null>('either').keys({ where: { b: 2 } })
node.table<{ a?: 1 }>('optional').keys({ where: { a: 1 } })
node.table<{ 1: string }>('numbered').keys({ where: { 1: 'one' } })
node.table<object>('objects').keys({ where: { any: 1 } })
node.table('untyped').keys({ where: { any: 1 } })
node.table<string>('text').incr('k')
node.table<User | number>('mixed').incr('k')
node.table('untyped').incr('k')
counts.incr.bind(counts)('k')
const { incr } = counts
incr('k')

export function generic<Value, Named extends { name: string }>(
  table: Table<Value>,
  named: Table<Named>,
): void {
  table.incr('k')
  table.transaction(['k'], (tx) => tx.decr('k'))
  table.keys({ where: { any: 1 } })
  named.keys({ where: { name: 'Ada' } })
}

export const picked = (table: Pick<Table<number>, 'incr' | 'keys'>) => [table.incr('k'), table.keys()]
export const widened: [Table, ReadonlyTable, Bag] = [users, users, node.bag<User>('b')]

// With a codec, `where` has the fields of the stored form.
class Price {
  euros = 0
}
const codec = {
  encode: ({ euros }: Price) => ({ cents: euros * 100 }),
  decode: (_: { cents: number }) => new Price(),
}
const prices = node.table('prices', { codec })
prices.keys({ where: { cents: 100 } })
// @ts-expect-error: the stored form has no euros
prices.keys({ where: { euros: 1 } })
node.table<Price>('prices', { codec }).keys({ where: { cents: 100 } })
node.table<Price>('prices', {
  codec: { encode: ({ euros }) => ({ euros }), decode: (row) => ({ euros: row.euros }) },
})
createCache<Price>({ codec }).keys({ where: { cents: 100 } })
export const declared: Table<Price> = prices

export const loads: [
  Promise<User>,
  Promise<User>,
  Promise<(User | undefined)[]>,
  Promise<(User | undefined)[]>,
] = [
  users.fetch('1', (id) => ({ ...user, name: id.trim() })),
  users.fetch(1, (id) => withOptions({ ...user, name: id.toFixed() }, { tags: [id] })),
  users.fetchMany([1, 2], async (ids) => ids.map((id) => [id, user])),
  users.fetchMany(['1'], (ids) => new Map(ids.map((id) => [id.trim(), withOptions(user, { ttl: '1m' })]))),
]
export const mapped = ['a', 'b'].map(users.get.bind(users))
export const memoized: (id: number, log: object) => Promise<User> = users.memoize(
  'user',
  (_id: number, _log: object) => user,
  { key: (id) => id },
)
export const annotated = users.memoize('user', (_id: number, _log: object) => user, {
  key: (id: number) => id,
})(1, {})
export const wrapped = <Args extends unknown[]>(load: (...args: Args) => User) =>
  users.memoize('wrapped', load, { ttl: '1m' })
export const defaulted = users.memoize('m', (_id: number, _page = 1) => user, { key: (id) => id })(1, 2)
export const unkeyed = users.memoize('m', (_id: number, _page = 1) => user)(1, 2)
declare const anyKey: string | number
export const keyed = [
  users.fetch('a', (id) => (id === 'b' ? user : undefined)),
  users.fetch.call(users, 'a', (id: string) => ({ ...user, name: id })),
  users.fetch(anyKey, () => user),
]
