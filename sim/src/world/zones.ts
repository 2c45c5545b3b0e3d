import { Ring } from '@covey/ring'
import type { Random } from './random.ts'

/** The share of starts at which a host has moved to another zone. */
const MOVES = 0.1

/** Rings depend on nothing but their names and zones, so all runs share them. */
const rings = new Map<string, Ring>()

/** Where the hosts are, and which processes place as release 0.1 does. By default all share one zone, and none does. */
export class Zones {
  readonly byHost = new Map<number, string>()
  /** What a host's zone is drawn from. Empty to leave `byHost` as it is. */
  names: readonly string[] = []
  /** The shares of starts whose process knows no zones. */
  unaware = { members: 0, clients: 0 }
  readonly #random: Random

  constructor(random: Random) {
    this.#random = random
  }

  /** For a member that starts on the host. */
  next(host: number): string {
    if (this.names.length > 0 && (!this.byHost.has(host) || this.#random.chance(MOVES)))
      this.byHost.set(host, this.#random.pick(this.names))
    return this.byHost.get(host) ?? 'zone'
  }

  nextIsUnaware(kind: keyof Zones['unaware']): boolean {
    return this.unaware[kind] > 0 && this.#random.chance(this.unaware[kind])
  }
}

export function ringOf(
  names: readonly string[],
  partitions: number,
  zones?: ReadonlyMap<string, string>,
): Ring {
  const id = `${partitions} ${names} ${names.map((name) => zones?.get(name))}`
  if (!rings.has(id)) rings.set(id, new Ring(names, partitions, zones))
  return rings.get(id) as Ring
}
