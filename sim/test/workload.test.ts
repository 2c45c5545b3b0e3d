import { BagHandle, Draft, Execution, Keyspace, TABLE_OPERATIONS, TableHandle } from '@covey/node/simulation'
import { afterEach, expect, test, vi } from 'vitest'
import { BAG_ACTIONS, REDIS_ACTIONS, TABLE_ACTIONS, TRANSACTION_ACTIONS } from '../src/scenario/actions.ts'
import { simulate } from '../src/scenario/run.ts'

afterEach(() => vi.restoreAllMocks())

function methodsOf(prototype) {
  if (prototype === Object.prototype) return []
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name)
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype))]
}

const READS = [
  'ready',
  'get',
  'has',
  'ttl',
  'size',
  'isEmpty',
  'keys',
  'values',
  'entries',
  'stats',
  'inspect',
  'watch',
]
const VIEWS = ['partition', 'readonly']
/** Each only calls the method beside it. */
const WRAPPERS = { memoize: 'fetch', restore: 'import', warm: 'setMany', reset: 'clear', batch: 'set' }

test.for([
  [
    'table',
    TableHandle,
    TABLE_ACTIONS,
    [...READS, ...VIEWS, ...Object.keys(WRAPPERS), 'getMany', 'peek', 'export', 'save'],
  ],
  ['bag', BagHandle, BAG_ACTIONS, [...READS, ...VIEWS]],
  ['transaction', Draft, TRANSACTION_ACTIONS, ['get', 'has', 'seal', 'writes']],
  [
    'Redis port',
    Keyspace,
    REDIS_ACTIONS,
    ['ready', 'get', 'lifetime', 'expiresAt', 'length', 'size', 'scan'],
  ],
])(
  'a method of a %s is in the workload, or is listed here as changing no key',
  ([, type, actions, others]) => {
    const calledDirectly = type === TableHandle ? ['set', 'fetch', 'fetchMany', 'transaction'] : []
    expect(methodsOf(type.prototype).sort()).toEqual(
      [...Object.keys(actions), ...calledDirectly, ...others].sort(),
    )
  },
)

test('the workload reaches every operation that changes a key', { timeout: 1_800_000 }, async () => {
  const missing = new Set(TABLE_OPERATIONS.filter(({ mode }) => mode !== 'read').map(({ code }) => code))
  const { run } = Execution.prototype
  vi.spyOn(Execution.prototype, 'run').mockImplementation(function (operation, ...rest) {
    missing.delete(operation.code)
    run.call(this, operation, ...rest)
  })
  for (let seed = 1; seed <= 60 && missing.size > 0; seed++) await simulate(seed)
  expect([...missing]).toEqual([])
})
