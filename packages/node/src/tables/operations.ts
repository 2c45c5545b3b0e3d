import { NEVER, tombstone, written } from '@covey/crdt'
import { type Entry, isLive, type Stored } from '@covey/storage'
import { readAmount, writeAmount } from '../codec/entries.ts'
import { type Codec, flag, type Operation, packed, plain } from '../requests/operation.ts'
import { type Amount, foldShares, type Increment, increment, visibleValue } from './counter.ts'

export const GET: Operation<undefined, Stored | undefined> = {
  code: 3,
  mode: 'read',
  args: plain(),
  result: plain(),
  run: ({ replica, nowMs }, key) => visibleValue(replica.get(key), nowMs),
}

/** Milliseconds left, infinity, or nothing for a miss. It also answers `has`. */
export const LIFETIME: Operation<undefined, number | undefined> = {
  code: 4,
  mode: 'read',
  args: plain(),
  result: plain(),
  run({ replica, nowMs }, key) {
    const entry = replica.get(key)
    return isLive(entry, nowMs) ? entry.expiresAt - nowMs : undefined
  },
}

/** The argument says whether to count expired entries that are not yet freed. */
export const COUNT: Operation<boolean, number> = {
  code: 5,
  mode: 'read',
  args: flag,
  result: plain(),
  run: ({ replica, nowMs }, _key, expired) => replica.count(expired ? undefined : nowMs),
}

export interface Scan {
  readonly after: string | undefined
  readonly withValues: boolean
}

export interface Found {
  readonly pairs: readonly (readonly [key: string, value: Stored | undefined])[]
  readonly next: string | undefined
}

const found: Codec<Found> = packed(
  (writer, { pairs, next }) => {
    writer.stored(next)
    for (const [key, value] of pairs) {
      writer.string(key)
      writer.stored(value)
    }
  },
  (reader) => {
    const next = reader.stored() as string | undefined
    const pairs: [string, Stored | undefined][] = []
    while (!reader.done) pairs.push([reader.string(), reader.stored()])
    return { pairs, next }
  },
)

/** A page of the live entries whose keys begin with the request's key. */
export const SCAN: Operation<Scan, Found> = {
  code: 6,
  mode: 'read',
  args: packed(
    (writer, { after, withValues }) => {
      writer.stored(after)
      writer.u8(Number(withValues))
    },
    (reader) => ({ after: reader.stored() as string | undefined, withValues: reader.u8() === 1 }),
  ),
  result: found,
  run({ replica, nowMs, pageBytes }, prefix, { after, withValues }) {
    const pick = (entry: Entry, key: string) =>
      key.startsWith(prefix) && isLive(entry, nowMs)
        ? written(withValues ? visibleValue(entry, nowMs) : undefined, 0, 0, NEVER)
        : undefined
    const { entries, next } = replica.page(after, pageBytes, pick)
    return { pairs: entries.map(([key, { value }]) => [key, value]), next }
  },
}

export const INCREMENT: Operation<Increment, Amount> = {
  code: 7,
  mode: 'once',
  args: packed(
    (writer, { by, initial, ttlMs }) => {
      writeAmount(writer, by)
      writeAmount(writer, initial)
      writer.f64(ttlMs)
    },
    (reader) => ({ by: readAmount(reader), initial: readAmount(reader), ttlMs: reader.f64() }),
  ),
  result: packed(writeAmount, readAmount),
  run: increment,
}

/** The argument is the new lifetime. The version stays, so a write that races with this one wins. */
export const EXPIRE: Operation<number, boolean> = {
  code: 8,
  mode: 'repeatable',
  args: plain(),
  result: flag,
  run(scope, key, lifetimeMs) {
    const entry = scope.replica.get(key)
    if (!isLive(entry, scope.nowMs)) return false
    const stamp = scope.stamp()
    const whole = entry.shares ? foldShares(entry, entry.shares.length, stamp) : entry
    const revised = { ...whole, revision: stamp, changed: stamp, expiresAt: scope.nowMs + lifetimeMs }
    scope.write(key, lifetimeMs > 0 ? revised : tombstone(stamp, scope.writer))
    return true
  },
}

/** The owner has seen every acknowledged stamp in its partition, so its cut-off passes them all. */
export const CLEAR: Operation<undefined, number> = {
  code: 9,
  mode: 'repeatable',
  args: plain(),
  result: plain(),
  run(scope) {
    scope.mark({ cutoff: scope.stamp(), floor: 0, emptiedAt: 0 })
    return scope.replica.count(scope.nowMs)
  },
}

export const TABLE_OPERATIONS: readonly Operation[] = [GET, LIFETIME, COUNT, SCAN, INCREMENT, EXPIRE, CLEAR]
