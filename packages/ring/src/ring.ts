import { Continuum } from './continuum.ts'
import { Zones } from './zones.ts'

/** Places partitions on a fixed set of members. When members change, build another. */
export class Ring {
  /** Distinct, and sorted by UTF-16 code units so that every locale agrees. */
  readonly names: readonly string[]
  /** For each name. Members that were given none share the empty one. */
  readonly zones: readonly string[]
  readonly partitions: number
  readonly #continuum: Continuum
  /** Unset if all members are in one zone. */
  readonly #spread: Zones | undefined
  /** Answers given so far, by count and then by partition. */
  readonly #answers: (readonly string[] | undefined)[][] = []

  constructor(names: readonly string[], partitions: number, zoneByName?: ReadonlyMap<string, string>) {
    if (!Number.isInteger(partitions) || partitions < 1) {
      throw new RangeError(`partitions must be a positive integer, not ${partitions}`)
    }
    this.names = [...new Set(names)].sort()
    this.zones = this.names.map((name) => zoneByName?.get(name) ?? '')
    this.partitions = partitions
    this.#spread = new Set(this.zones).size > 1 ? new Zones(this.zones) : undefined
    this.#continuum = new Continuum(this.names, partitions)
  }

  /** `count` members in the partition's order of preference, spread over the zones, or all if there are fewer. */
  replicas(partition: number, count: number): readonly string[] {
    const available = Math.min(count, this.names.length)
    this.#answers[available] ??= new Array(this.partitions)
    const answers = this.#answers[available]
    answers[partition] ??= this.#continuum.walk(partition, available, this.#spread?.quota(available))
    return answers[partition]
  }
}
