import { setTimeout as sleep } from 'node:timers/promises'
import type { TestCommands } from '../child/member.ts'
import type { NodeCommands } from '../cluster.ts'
import { codeOf, nowMs, type Remote } from '../protocol.ts'
import { type Call, type Conditions, checkKey } from './checker.ts'
import { Random } from './random.ts'

/** A member or a client. */
export type Caller = Remote<TestCommands & NodeCommands> & { readonly name: string }

/** Each is named after its `heal`. */
const TABLES = ['fresh', 'merge'] as const
type TableName = (typeof TABLES)[number]

/** So many that most are written seldom, and what a fault did to them is still there when the round ends. */
const KEYS = Array.from({ length: 2_000 }, (_, index) => `k${index}`)
const HOT_KEYS = KEYS.slice(0, 6)
/** Only in the table that merges, where increments outlast a split. */
const COUNTERS = ['n0', 'n1', 'n2', 'n3']
const TYPES = ['set', 'set', 'set', 'delete', 'get', 'get', 'get', 'incr'] as const
const LOOPS_PER_CALLER = 4
const MAX_GAP_MS = 20
/** What a fault may make of a call. The last is from a process that was killed. */
const EXPECTED_ERRORS = ['TIMEOUT', 'OUTCOME_UNKNOWN', 'CLOSED', 'PROCESS_ENDED']

const keysIn = (table: TableName) => (table === 'merge' ? [...KEYS, ...COUNTERS] : KEYS)

/** Has every process race the others on the same keys. The parent keeps the history, so a kill loses none of it. */
export class Workload {
  acknowledged = 0
  failed = 0
  readonly #random: Random
  readonly #running = new Set<Caller>()
  readonly #loops: Promise<void>[] = []
  /** Both are by table and key. */
  readonly #calls = new Map<string, Call[]>()
  readonly #before = new Map<string, number | undefined>()
  readonly #unexpected = new Set<string>()
  #values = 0

  constructor(seed: number) {
    this.#random = new Random(`workload ${seed}`)
  }

  async open(caller: Caller): Promise<void> {
    await Promise.all(TABLES.map((heal) => caller.open(heal, { heal })))
  }

  async populate(caller: Caller): Promise<void> {
    for (const table of TABLES) {
      const pairs = KEYS.map((key): [string, number] => [key, ++this.#values])
      await caller.set(table, pairs)
      for (const [key, value] of pairs) this.#before.set(`${table}/${key}`, value)
    }
  }

  start(caller: Caller): void {
    this.#running.add(caller)
    for (let count = 0; count < LOOPS_PER_CALLER; count++) this.#loops.push(this.#loop(caller))
  }

  /** The caller begins no more calls. */
  retire(caller: Caller): void {
    this.#running.delete(caller)
  }

  async stop(): Promise<void> {
    this.#running.clear()
    await Promise.all(this.#loops.splice(0))
  }

  /** Ends a round: reads every key through every process, and returns what is wrong. Call once all is at rest. */
  async audit(callers: readonly Caller[], conditions: Conditions): Promise<string[]> {
    const violations = [...this.#unexpected]
    for (const table of TABLES) {
      const keys = keysIn(table)
      const startMs = nowMs()
      const found = await Promise.all(callers.map((caller) => caller.get(table, keys)))
      const endMs = nowMs()
      for (const [index, key] of keys.entries()) {
        const id = `${table}/${key}`
        const after = callers.map(({ name }, position): Call => {
          const value = found[position]?.[index] as number | undefined
          return { type: 'get', caller: name, value, startMs, endMs }
        })
        const [before, calls = []] = [this.#before.get(id), this.#calls.get(id)]
        const broken = checkKey(
          { heal: table, isCounter: COUNTERS.includes(key), before, calls, after },
          conditions,
        )
        if (broken) violations.push(`${id}: ${broken}`)
        this.#before.set(id, after[0]?.value)
      }
    }
    this.#calls.clear()
    return violations
  }

  async #loop(caller: Caller): Promise<void> {
    const random = this.#random
    while (this.#running.has(caller)) {
      const type = random.pick(TYPES)
      if (type === 'incr') await this.#call(caller, type, 'merge', random.pick(COUNTERS))
      else await this.#call(caller, type, random.pick(TABLES), random.pick(random.pick([HOT_KEYS, KEYS])))
      await sleep(random.below(MAX_GAP_MS))
    }
  }

  async #call(caller: Caller, type: Call['type'], table: TableName, key: string): Promise<void> {
    const startMs = nowMs()
    let value = type === 'set' ? ++this.#values : undefined
    let endMs = Number.POSITIVE_INFINITY
    try {
      if (type === 'set') await caller.set(table, [[key, value]])
      else if (type === 'get') [value] = (await caller.get(table, [key])) as (number | undefined)[]
      else await caller[type](table, [key])
      endMs = nowMs()
      this.acknowledged++
    } catch (error) {
      this.failed++
      if (!EXPECTED_ERRORS.includes(codeOf(error))) this.#unexpected.add(`${caller.name} failed in ${error}`)
      if (type === 'get') return
    }
    const calls = this.#calls.get(`${table}/${key}`) ?? []
    calls.push({ type, caller: caller.name, value, startMs, endMs })
    this.#calls.set(`${table}/${key}`, calls)
  }
}
