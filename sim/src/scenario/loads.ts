import { type FetchOptions, type Table, withOptions } from '@covey/node'
import type { Op, TableSpec } from '../checker/history.ts'
import type { Caller, World } from '../world/world.ts'
import { tagsOf } from './actions.ts'
import { HOT_KEYS, IN_PARTITION } from './keys.ts'
import { open, type Recorder } from './recorder.ts'

const READ = { type: 'read' } as const
const BATCH_KEYS = HOT_KEYS.filter((key) => !key.startsWith(IN_PARTITION))
/** The share of calls with each. A late loader outlasts its `loadTimeout`, and an absent key's loader finds nothing. */
const SHARES = { tagged: 0.2, failOpen: 0.15, late: 0.05, absent: 0.1 }
/** More than a tick, at which a load falls overdue. */
const SLOW_LOADER_MS = 250

/** One `fetch` or `fetchMany`, as the workload has drawn it. */
interface Call {
  readonly table: Table
  readonly options: FetchOptions
  /** A load's value is older than every write that begins after its loader does. */
  load(keys: readonly string[]): Promise<[string, unknown][]>
}

/** The workload's read-through calls. */
export class Loads {
  readonly #world: World
  readonly #recorder: Recorder
  readonly #nextValue: () => number

  constructor(world: World, recorder: Recorder, nextValue: () => number) {
    this.#world = world
    this.#recorder = recorder
    this.#nextValue = nextValue
  }

  fetch(member: Caller, table: TableSpec, key: string): Promise<unknown> {
    return this.#record(member, table, [key], 'fetch', async ({ table, options, load }) => [
      await table.fetch(key, async () => (await load([key]))[0]?.[1], options),
    ])
  }

  /** Batches overlap each other in any order, and meet single fetches. */
  fetchMany(member: Caller, table: TableSpec, key: string): Promise<unknown> {
    const others = key.startsWith(IN_PARTITION) ? [] : BATCH_KEYS.filter((other) => other !== key)
    const keys = this.#world.random.shuffled([key, ...this.#world.random.shuffled(others).slice(0, 2)])
    return this.#record(member, table, keys, 'fetchMany', ({ table, options, load }) =>
      table.fetchMany(keys, load, options),
    )
  }

  /** Each key is a read of its own in the history. */
  #record(
    member: Caller,
    spec: TableSpec,
    keys: readonly string[],
    method: string,
    run: (call: Call) => Promise<unknown[]>,
  ): Promise<unknown> {
    const { random, scheduler } = this.#world
    const [tagged, failsOpen, late] = [SHARES.tagged, SHARES.failOpen, SHARES.late].map((share) =>
      random.chance(share),
    ) as [boolean, boolean, boolean]
    const reads = new Map<string, Op>()
    const loads: Op[] = []
    const load = async (missing: readonly string[]) => {
      const pairs = missing.map((key): [string, unknown] => {
        if (random.chance(SHARES.absent)) return [key, undefined]
        const value = this.#nextValue()
        loads.push(this.#noteLoad(member, reads.get(key) as Op, value, tagged))
        // The checker expects a tagged value to have its key's own tag, which a batch's options cannot give.
        return [key, tagged && keys.length > 1 ? withOptions(value, { tags: tagsOf(key) }) : value]
      })
      const upToMs = late || failsOpen ? SLOW_LOADER_MS : 20
      await new Promise<void>((resolve) => member.process.after(random.between(0, upToMs), resolve))
      return pairs
    }
    const start = async () => {
      const table = open(member, spec, keys[0] as string, failsOpen ? { failOpen: 60 } : undefined)
      const tags = tagged ? tagsOf(keys.length === 1 ? (keys[0] as string) : undefined) : []
      const fetched = run({ table, options: { tags, loadTimeout: late ? 10 : undefined }, load })
      // With `failOpen`, a call waits for its loader even once its process has died.
      const values = await (failsOpen
        ? Promise.race([fetched, member.process.ended.then(() => [])])
        : fetched)
      // The others may be stored after their call has returned.
      if (!late && !failsOpen) for (const loaded of loads) loaded.storedByMs = scheduler.nowMs
      return values
    }
    const trouble = failsOpen ? watchForTrouble(member, spec) : undefined
    let values: Promise<unknown[]> | undefined
    const record = (key: string, index: number) => {
      const read = async (_: Table, op: Op) => {
        reads.set(key, op)
        values ??= start()
        return (await values)[index]
      }
      const details = { method, effect: READ, failsOpen }
      return this.#recorder.record(member, 'get', spec, key, read, details, () => !trouble?.())
    }
    return Promise.all(keys.map(record))
  }

  #noteLoad({ core }: Caller, read: Op, value: number, tagged: boolean): Op {
    const { nowMs } = this.#world.scheduler
    const { lineage, id } = core.view.layout
    const { error, circumstances, ...call } = read
    const loaded: Op = {
      ...call,
      kind: 'load',
      value: String(value),
      effect: { type: 'load', text: String(value), tagged, loaderStartMs: nowMs },
      tagged,
      acknowledged: false,
      endMs: nowMs,
      side: { lineage, layout: id },
    }
    this.#recorder.history.push(loaded)
    return loaded
  }
}

/** Tells whether the cache may have failed the caller since. What `failOpen` then gives promises nothing. */
function watchForTrouble({ core, process }: Caller, { name }: TableSpec): () => boolean {
  const table = core.tables.named(name)
  const isDown = () => table.state.down || table.state.closing || table.outages.size > 0
  const signs = () => `${table.bypasses} ${[...core.reporter.warnings.values()]}`
  const [wasDown, before] = [isDown(), signs()]
  // A client's count starts again each time that it is reported.
  const isUncounted = () => table.proxy !== undefined && table.bypasses > 0
  return () => wasDown || isDown() || signs() !== before || isUncounted() || process.dead
}
