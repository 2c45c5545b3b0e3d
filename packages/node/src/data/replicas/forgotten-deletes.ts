import { compareRegisters, cutoffTombstone } from '@covey/crdt'
import { type Entry, ForgottenKeys, type ForgottenList } from '@covey/storage'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import { cutoffKeysOf, groupOf, isReserved } from '../../base/codec/spaces.ts'
import { readForgottenList, readList, writeForgottenList, writeList } from '../values/entry-codec.ts'
import { BY_KEY, type Walkable } from './paging.ts'

/** What the losing side of a heal can still say of the tombstones that it forgot, for a range of a partition's keys. */
export interface ForgottenDeletes {
  /** When the sides parted. Both sides had the tombstones up to here. */
  readonly since: number
  readonly floor: number
  readonly list: ForgottenList
  /** The range begins after this key and ends with `last`. Either end may be open. */
  readonly after: string | undefined
  readonly last: string | undefined
  /** Keys in the range that the list puts in doubt, but for which the side holds an entry, with the entry's stamp. */
  readonly held: readonly (readonly [key: string, stamp: number])[]
  /** The `changed` of the tombstones that this makes. */
  readonly changed: number
}

interface Floors {
  floorOf(key: string): number
}

/** The latest tombstone that may have been forgotten for the key, its `partition(id)` or one of the tags. */
export function floorOver(floors: Floors, key: string, tags?: readonly string[]): number {
  const own = floors.floorOf(key)
  if (!tags?.length && !isReserved(key)) return own
  return Math.max(own, ...cutoffKeysOf(key, tags).map((cutoffKey) => floors.floorOf(cutoffKey)))
}

/** Gives the tombstone that the other side may have had for an entry of this side's, if that would end the entry. */
export type Judge = (key: string, entry: Entry) => Entry | undefined

export function judgeBy(
  { since, floor, list, after, last, held, changed }: ForgottenDeletes,
  seed: number,
): Judge {
  const forgotten = new ForgottenKeys(0, undefined, seed)
  forgotten.merge(list)
  const heldStamps = new Map(held)
  return (key, entry) => {
    if ((after !== undefined && key <= after) || (last !== undefined && key > last)) return undefined
    const tags = entry.extra?.tags
    const cutoff = Math.min(floor, floorOver(forgotten, key, tags))
    // A group's cut-off stays as it is, since raising it would end entries that the other side vouches for.
    if (cutoff <= since || groupOf(key)) return undefined
    // A held entry shows that its key was not deleted, but not that another version's tags were not invalidated.
    if (tags?.length ? heldStamps.get(key) === entry.stamp : heldStamps.has(key)) return undefined
    const tombstone = { ...cutoffTombstone(cutoff), changed }
    return compareRegisters(tombstone, entry) > 0 ? tombstone : undefined
  }
}

export function endedIn(
  source: Walkable,
  { after, last }: ForgottenDeletes,
  judge: Judge,
): { key: string; entry: Entry; tombstone: Entry }[] {
  const ended = []
  for (const [key, entry] of source.walk(BY_KEY, after ?? '')) {
    if (last !== undefined && key > last) break
    const tombstone = judge(key, entry)
    if (tombstone) ended.push({ key, entry, tombstone })
  }
  return ended
}

export function writeForgottenDeletes(writer: ByteWriter, deletes: ForgottenDeletes): void {
  writer.f64(deletes.since)
  writer.f64(deletes.floor)
  writeForgottenList(writer, deletes.list)
  writer.stored(deletes.after)
  writer.stored(deletes.last)
  writeList(writer, deletes.held, (_, [key, stamp]) => {
    writer.string(key)
    writer.f64(stamp)
  })
  writer.f64(deletes.changed)
}

export function readForgottenDeletes(reader: ByteReader): ForgottenDeletes {
  return {
    since: reader.f64(),
    floor: reader.f64(),
    list: readForgottenList(reader),
    after: reader.stored() as string | undefined,
    last: reader.stored() as string | undefined,
    held: readList(reader, () => [reader.string(), reader.f64()] as const),
    changed: reader.f64(),
  }
}

export function bytesOfForgottenDeletes({ list, held }: ForgottenDeletes): number {
  return held.reduce((bytes, [key]) => bytes + key.length + 8, list.keys.length)
}
