// Where partitions and members sit on the circle of 32-bit positions.
//
// Each partition starts one of equal arcs. A member draws its favourite partitions from its name, and
// puts a point in the arc of each: the better the rank, the nearer to the start. Every member so has
// equally many strong claims, which evens out the shares better than points thrown at random. Points
// depend on the name alone, so other members can come and go without reordering those that stay.
import { createHash } from 'node:crypto'

const CIRCLE = 2 ** 32
const BYTES_PER_POINT = 4
const RANDOM_BYTES_PER_POINT = 8

/** More points balance small clusters better, and take longer to sort in large ones. */
const MAX_POINTS_PER_MEMBER = 256

export function pointsPerMember(partitions: number): number {
  return Math.min(partitions, MAX_POINTS_PER_MEMBER)
}

/** The position `fraction` of the way through a partition's arc. */
export function positionIn(partition: number, fraction: number, partitions: number): number {
  return Math.floor(((partition + fraction) / partitions) * CIRCLE) >>> 0
}

/** A member's points as hashring reads them from a digest: little-endian, one after another. */
export function pointsOf(name: string, partitions: number): Buffer {
  const count = pointsPerMember(partitions)
  // UTF-8 would turn all lone surrogates into one character.
  const random = createHash('shake256', { outputLength: count * RANDOM_BYTES_PER_POINT })
    .update(name, 'utf16le')
    .digest()
  const points = Buffer.alloc(count * BYTES_PER_POINT)
  // The first steps of a Fisher-Yates shuffle of all partitions, storing only those that moved.
  const moved = new Map<number, number>()
  for (let rank = 0; rank < count; rank++) {
    const offset = rank * RANDOM_BYTES_PER_POINT
    const drawn = rank + (random.readUInt32LE(offset) % (partitions - rank))
    const tieBreak = random.readUInt32LE(offset + 4) / CIRCLE
    const position = positionIn(moved.get(drawn) ?? drawn, (rank + tieBreak) / count, partitions)
    moved.set(drawn, moved.get(rank) ?? rank)
    points.writeUInt32LE(position, rank * BYTES_PER_POINT)
  }
  return points
}
