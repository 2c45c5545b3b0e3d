import { Continuum } from './continuum.ts'

/** Places partitions on a fixed set of members. When members change, build another. */
export class Ring {
  /** Distinct, and sorted by UTF-16 code units so that every locale agrees. */
  readonly names: readonly string[]
  readonly partitions: number
  readonly #continuum: Continuum
  /** Answers given so far, by count and then by partition. */
  readonly #answers: (readonly string[] | undefined)[][] = []

  constructor(names: readonly string[], partitions: number) {
    if (!Number.isInteger(partitions) || partitions < 1) {
      throw new RangeError(`partitions must be a positive integer, not ${partitions}`)
    }
    this.names = [...new Set(names)].sort()
    this.partitions = partitions
    this.#continuum = new Continuum(this.names, partitions)
  }

  /** The first `count` members in the partition's order of preference, or all if there are fewer. */
  replicas(partition: number, count: number): readonly string[] {
    const available = Math.min(count, this.names.length)
    this.#answers[available] ??= new Array(this.partitions)
    const answers = this.#answers[available]
    answers[partition] ??= this.#continuum.walk(partition, available)
    return answers[partition]
  }
}
