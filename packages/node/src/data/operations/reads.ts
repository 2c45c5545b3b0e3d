import { NEVER, newestStamp, newestWriter } from '@covey/crdt'
import { contentBytes, type Entry, isLive, isTombstone, type Stored } from '@covey/storage'
import type { ByteReader } from '../../base/codec/byte-reader.ts'
import type { ByteWriter } from '../../base/codec/byte-writer.ts'
import { EVERY_SCHEMA, fitsSchema, isLabelled, NO_SCHEMA, withinSchema } from '../../base/codec/schema.ts'
import { disguisedTime, revealedTime } from '../values/disguise.ts'
import { contentOf } from '../values/visible.ts'
import { Code } from './codes.ts'
import { flag, generic, isPresent, type Operation, packed, plain } from './operation.ts'

/** Gives only a value that has no schema. A handle with one reads with `LOOK`. */
export const GET: Operation<undefined, Stored | undefined> = {
  code: Code.get,
  mode: 'read',
  gives: 'value',
  args: plain(),
  result: plain(),
  run: ({ replica }, key) => withinSchema(replica.read(key, true), NO_SCHEMA),
}

/** Milliseconds left, infinity, or nothing for a miss. It also answers `has`. */
export const LIFETIME: Operation<undefined, number | undefined> = {
  code: Code.lifetime,
  mode: 'read',
  args: plain(),
  result: plain(),
  run(scope, key) {
    const entry = scope.replica.get(key)
    return isPresent(scope, entry) ? entry.expiresAt - scope.nowMs : undefined
  },
}

/** Counts the keys that begin with the request's key. A true argument adds expired entries not yet freed. */
export const COUNT: Operation<boolean, number> = {
  code: Code.count,
  wholePartition: true,
  mode: 'read',
  args: flag,
  result: plain(),
  run({ replica, nowMs, schema }, space, expired) {
    const countsAll = schema === EVERY_SCHEMA || (schema === NO_SCHEMA && !replica.mayHaveLabels)
    if (space === '' && countsAll) return replica.count(expired ? undefined : nowMs)
    const counts = (entry: Entry) =>
      (expired ? !isTombstone(entry) : isLive(entry, nowMs)) && fitsSchema(entry.value, schema)
    return [...replica.entries()].filter(([key, entry]) => key.startsWith(space) && counts(entry)).length
  },
}

export interface Lookup {
  readonly value: Stored | undefined
  /** Zero or less for a value that is stale. */
  readonly leftMs: number
}

export function writeLookup(writer: ByteWriter, { value, leftMs }: Lookup): void {
  writer.stored(value)
  writer.f64(isLabelled(value) ? disguisedTime(leftMs) : leftMs)
}

export function readLookup(reader: ByteReader): Lookup {
  const [value, leftMs] = [reader.stored(), reader.f64()]
  return { value, leftMs: isLabelled(value) ? revealedTime(leftMs) : leftMs }
}

/** The read that loads use: it also tells the time left, and sees a value that is stale or has any schema. */
export const LOOK: Operation<undefined, Lookup> = {
  code: Code.look,
  mode: 'read',
  gives: 'lookup',
  args: plain(),
  result: packed(writeLookup, readLookup),
  run({ replica, nowMs }, key) {
    const entry = replica.use(key)
    if (!isLive(entry, nowMs - (entry?.extra?.staleMs ?? 0))) return { value: undefined, leftMs: 0 }
    return { value: contentOf(entry), leftMs: entry.expiresAt - nowMs }
  },
}

export interface Inspection {
  version: { stamp: number; writer: number }
  ttl: number | null
  tags: string[]
  bytes: number
}

export const INSPECT: Operation<undefined, Inspection | undefined> = {
  code: Code.inspect,
  mode: 'read',
  args: plain(),
  result: generic(),
  run(scope, key) {
    const entry = scope.replica.get(key)
    if (!isPresent(scope, entry)) return undefined
    return {
      version: { stamp: newestStamp(entry), writer: newestWriter(entry) },
      ttl: wholeTtl(entry.expiresAt - scope.nowMs),
      tags: [...(entry.extra?.tags ?? [])],
      bytes: contentBytes(entry),
    }
  },
}

/** Never zero, which would read as expired. */
export function wholeTtl(leftMs: number): number | null {
  return leftMs === NEVER ? null : Math.max(1, Math.floor(leftMs))
}
