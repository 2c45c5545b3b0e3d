import { deepStrictEqual, ok } from 'node:assert'
import { until } from '../../src/index.ts'

const HOUR_MS = 3_600_000
const ACCOUNTS = ['ada', 'bob', 'cy', 'di']

/** Few, since each one adds a thousand transfers to every handoff. */
export const LOAD_TABLES = {
  plain: ['table', {}],
  near: ['table', { near: { maxEntries: 100 } }],
  tagged: ['table', {}],
  accounts: ['table', { transactions: true }],
  roles: ['bag', {}],
}

const pick = (items) => items[Math.floor(Math.random() * items.length)]

/**
 * Sends every operation through a random member or client, and checks every answer. Only counters and
 * transactions race. Any other key has one operation at a time, so exactly one answer is right, also in a
 * cluster whose older members do not order a plain write with an operation at the owner.
 */
export class MixedLoad {
  operations = 0
  failures = []
  #deployment
  #running = true
  #serial = 0
  #counts = []
  #balances = new Map(ACCOUNTS.map((account) => [account, 0]))
  #workers

  constructor(deployment) {
    this.#deployment = deployment
    const times = (count, make) => Array.from({ length: count }, (_, n) => make(n))
    this.#workers = [
      ...times(3, (n) => this.#entries('plain', `k${n}`)),
      ...times(2, (n) => this.#entries('near', `k${n}`)),
      ...times(2, () => () => this.#count()),
      ...times(2, () => () => this.#transfer()),
      () => this.#expire(),
      () => this.#large(),
      () => this.#invalidate(),
      this.#bag(),
    ].map((step) => this.#repeat(step))
  }

  /** Resolves once every worker has begun and ended another step. Rejects after any failure. */
  async advance() {
    const wanted = this.#workers.map(({ steps }) => steps + 2)
    const advanced = () => this.#workers.every(({ steps }, index) => steps >= wanted[index])
    await until('the load advances', async () => this.failures.length > 0 || advanced())
    deepStrictEqual(this.failures, [])
  }

  async stop() {
    this.#running = false
    await Promise.all(this.#workers.map(({ ended }) => ended))
  }

  /** After `stop`: no increment or transfer was lost, or applied twice. */
  async checkTotals() {
    const sorted = this.#counts.toSorted((a, b) => a - b)
    deepStrictEqual(sorted.filter((count, index) => count !== index + 1).slice(0, 10), [])
    await this.#expect(sorted.length, 'plain', 'get', 'hits')
    await this.#expect([...this.#balances.values()], 'accounts', 'getMany', ACCOUNTS)
  }

  #repeat(step) {
    const worker = { steps: 0 }
    const run = async () => {
      for (; this.#running; worker.steps++) await step()
    }
    worker.ended = run().catch((error) => this.failures.push(error.message))
    return worker
  }

  async #send(command, ...args) {
    const { name, release, run } = pick(this.#deployment.callers)
    const what = `${JSON.stringify(args).slice(0, 200)} on ${name} (${release.version})`
    this.operations++
    const result = await run[command](...args).catch(({ message }) => {
      throw new Error(`${what} failed: ${message}`)
    })
    return { what, result }
  }

  async #expect(expected, ...args) {
    this.#check(expected, await this.#send('onTable', ...args))
  }

  #check(expected, { what, result }) {
    deepStrictEqual(
      result,
      expected,
      `${what} gave ${JSON.stringify(result)}, not ${JSON.stringify(expected)}`,
    )
  }

  /** Changes one of a few keys, and reads it back elsewhere. */
  #entries(table, prefix) {
    const model = new Map()
    return async () => {
      const key = `${prefix}:${pick([0, 1, 2, 3, 4, 5, 6, 7])}`
      const value = { serial: ++this.#serial }
      const before = model.get(key)
      const present = before !== undefined
      const call = (expected, method, ...args) => this.#expect(expected, table, method, key, ...args)
      const lasting = { value, expires: false }
      const replaced = { value, replaced: present }
      const [change, after] = pick([
        [() => call(undefined, 'set', value), lasting],
        [() => call(undefined, 'set', value, { ttl: HOUR_MS }), { value, expires: true }],
        [() => call(present, 'delete'), undefined],
        [() => call(before?.value, 'take'), undefined],
        [() => call(!present, 'add', value), before ?? lasting],
        [() => call(present, 'update', value), before && { ...before, value }],
        [() => call(present, 'touch'), before],
        [() => call(present, 'expire', HOUR_MS), before && { ...before, expires: true }],
        [() => call(present, 'persist'), before && { ...before, expires: false }],
        [
          async () => this.#check(before?.value ?? value, await this.#send('fetch', table, key, value)),
          before ?? lasting,
        ],
        [
          async () => this.#check(replaced, await this.#send('replace', table, key, value)),
          { ...lasting, ...before, value: replaced },
        ],
      ])
      await change()
      model.set(key, after)
      await Promise.all([call(after?.value, 'get'), call(after?.value, 'get')])
      if (!after?.expires) return call(after && null, 'ttl')
      const { what, result } = await this.#send('onTable', table, 'ttl', key)
      ok(result > 0.9 * HOUR_MS && result < 1.01 * HOUR_MS, `${what} gave ${result}`)
    }
  }

  async #count() {
    this.#counts.push((await this.#send('onTable', 'plain', 'incr', 'hits')).result)
  }

  async #transfer() {
    const from = pick(ACCOUNTS)
    const to = pick(ACCOUNTS.filter((account) => account !== from))
    const amount = ++this.#serial
    await this.#send('transfer', 'accounts', from, to, amount)
    this.#balances.set(from, this.#balances.get(from) - amount)
    this.#balances.set(to, this.#balances.get(to) + amount)
  }

  async #expire() {
    const key = `brief:${++this.#serial}`
    await this.#expect(undefined, 'plain', 'set', key, 1, { ttl: 20 })
    await until(`${key} expires`, async () => !(await this.#send('onTable', 'plain', 'has', key)).result)
  }

  /** Large enough for a bulk frame of two parts, and for a window to widen. */
  async #large() {
    const value = `${++this.#serial}`.padEnd(600_000, '.')
    await this.#send('onTable', 'plain', 'set', 'large', value)
    const { what, result } = await this.#send('onTable', 'plain', 'get', 'large')
    ok(result === value, `${what} gave another value`)
  }

  async #invalidate() {
    const serial = ++this.#serial
    await this.#expect(undefined, 'tagged', 'set', 'dropped', serial, { tags: [`red ${serial}`] })
    await this.#expect(undefined, 'tagged', 'set', 'kept', serial, { tags: [`blue ${serial}`] })
    await this.#send('onTable', 'tagged', 'invalidateTags', [`red ${serial}`])
    await this.#expect([undefined, serial], 'tagged', 'getMany', ['dropped', 'kept'])
  }

  #bag() {
    const values = []
    return async () => {
      values.push(++this.#serial)
      await this.#expect(true, 'roles', 'add', 'ada', values.at(-1))
      if (values.length > 5) await this.#expect(true, 'roles', 'remove', 'ada', values.shift())
      await this.#expect(values, 'roles', 'get', 'ada')
    }
  }
}
