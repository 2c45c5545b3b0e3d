import type { World } from '../world/world.ts'
import type { Stage } from './faults.ts'
import type { Feature } from './feature.ts'

/** Their names come first in the catalogue, so that each removal moves the ids of the workload's tables. */
const NAMES = Array.from({ length: 9 }, (_, index) => `-scratch ${index}`)
const DROPS_PER_EPISODE = 3
const KEYS = ['a', 'b', 'c', 'd', 'e', 'f']
/** Longer than a dropped table stays in a catalogue that is crowded. */
const REMOVAL_MS = 6_000

/** Drops tables amid the faults, from a catalogue that keeps none of them. Their entries must not return. */
export class Dropping implements Feature {
  readonly #world: World
  #filled: string[] | undefined
  #work: Promise<unknown> = Promise.resolve()
  /** Dropped in the current episode. */
  #dropped: string[] = []
  /** Dropped in an earlier episode, in which no drop can have been lost. */
  #gone: string[] = []

  constructor(world: World) {
    this.#world = world
    world.limits = { ...world.limits, keptTables: 0, maxRemovedTables: world.random.pick([1, 100]) }
  }

  begin(): void {
    const names = this.#filled?.splice(0, DROPS_PER_EPISODE)
    this.#filled ??= [...NAMES]
    this.#work = Promise.all(names?.map((name) => this.#drop(name)) ?? NAMES.map((name) => this.#fill(name)))
  }

  async repair(): Promise<void> {
    await this.#work
    await this.#world.scheduler.sleep(REMOVAL_MS)
  }

  async inspect({ episode }: Stage): Promise<string[]> {
    const violations: string[] = []
    const [member] = this.#world.serving
    for (const name of this.#gone.splice(0)) {
      const values = await member?.node
        .table(name)
        .getMany(KEYS)
        .catch(() => [])
      if (values?.some((value) => value !== undefined))
        violations.push(`promise 3: the dropped table ${name} has ${values}`)
    }
    const dropped = this.#dropped.splice(0)
    if (!episode.split && episode.deaths === 0) this.#gone = dropped
    return violations
  }

  async #fill(name: string): Promise<void> {
    const table = this.#world.serving[0]?.node.table(name)
    await table?.setMany(KEYS.map((key) => [key, 1])).catch(() => undefined)
  }

  async #drop(name: string): Promise<void> {
    const { random, scheduler } = this.#world
    await scheduler.sleep(random.between(0, 3_000))
    const { serving } = this.#world
    if (serving.length === 0) return
    const { node, process } = random.pick(serving)
    const outcome = await Promise.race([
      node.dropTable(name).catch(() => false),
      process.ended,
      scheduler.sleep(30_000),
    ])
    if (outcome === true) this.#dropped.push(name)
  }
}
