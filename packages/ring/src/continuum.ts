import HashRing from 'hashring'
import { pointsOf, pointsPerMember, positionIn } from './points.ts'

/** What hashring 3.2.0 has beyond its type declarations. The version is pinned for this. */
interface OpenHashRing extends HashRing {
  readonly ring: readonly { readonly server: string }[]
  find(position: number): number
}

/** The members' points in order around the circle. All that knows hashring's habits is here. */
export class Continuum {
  readonly #names: readonly string[]
  readonly #partitions: number
  readonly #hashRing: OpenHashRing
  /** For each point, the index of its member's name. */
  readonly #members: readonly number[]

  /** `names` must be sorted: hashring leaves colliding points in the order it was given them. */
  constructor(names: readonly string[], partitions: number) {
    this.#names = names
    this.#partitions = partitions
    // hashring parses names as addresses and keys plain objects by them, so it sees only indexes.
    // A count of virtual nodes that differs from the ring's own is exempt from its rounding, which
    // would drop one at 7, 14, 28… members.
    const servers = Object.fromEntries(names.map((_, index) => [index, { vnodes: 1 }]))
    // Asked once per virtual node, as "<index>-0".
    const digest = (label: string) => pointsOf(names[Number.parseInt(label, 10)] as string, partitions)
    this.#hashRing = new HashRing(servers, digest, {
      'vnode count': 2,
      // To hashring, the number of points it reads from one digest.
      replicas: pointsPerMember(partitions),
    }) as OpenHashRing
    this.#members = this.#hashRing.ring.map((point) => Number(point.server))
  }

  /**
   * The first `count` distinct members from the start of a partition that `accepts` takes. There must be that many.
   * hashring's `range` would search its result at every step, which is quadratic in `count`.
   */
  walk(partition: number, count: number, accepts?: (member: number) => boolean): string[] {
    const found: string[] = []
    if (count <= 0) return found
    const seen = new Uint8Array(this.#names.length)
    let point = this.#hashRing.find(positionIn(partition, 0, this.#partitions))
    while (found.length < count) {
      const member = this.#members[point] as number
      if (!seen[member] && (!accepts || accepts(member))) found.push(this.#names[member] as string)
      seen[member] = 1
      point = (point + 1) % this.#members.length
    }
    return found
  }
}
