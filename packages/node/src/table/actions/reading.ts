import type { Stored } from '@covey/storage'
import { NO_SCHEMA, withinSchema } from '../../base/codec/schema.ts'
import { encodeValue } from '../../base/codec/value.ts'
import { type Eventually, mapped } from '../../base/runtime/sink.ts'
import { LIFETIME, LOOK } from '../../data/operations/reads.ts'
import type { Backend } from '../backends/backend.ts'
import type { Access } from '../state/access.ts'
import { liveValue } from '../state/under-schema.ts'
import { allowanceOf, readOrMiss, runLengthOf } from './fail-open.ts'
import { nextTurn } from './load-batch.ts'

/** Decodes the result of a read, and counts the hit or miss. */
export function found(access: Access, stored: Stored | undefined): unknown {
  return counted(access, decode(access, stored))
}

function counted({ table }: Access, value: unknown): unknown {
  if (value === undefined) table.misses++
  else table.hits++
  return value
}

/** Also removes repeats from a bag without `duplicates`, since both sides of a split may have added one value. */
export function decode(access: Access, read: Stored | undefined): unknown {
  const stored = withinSchema(read, access.options.schema)
  if (stored === undefined) return undefined
  const value = access.form.unpack(stored)
  if (typeof stored !== 'object') return value
  const { definition } = access
  return definition?.kind === 'bag' && !definition.duplicates ? distinct(value as unknown[]) : value
}

/** A `get` through a handle with `failOpen`. It counts once, even if the answer comes after the miss. */
export function getOrMiss(access: Access, key: string, sinceMs?: number): Eventually<unknown> {
  const allowance = allowanceOf(access, undefined, sinceMs)
  const value = readOrMiss(access, allowance, key, () => access.read(key, (stored) => decode(access, stored)))
  return mapped(value, (read) => counted(access, read))
}

/** The keys of a run have one allowance, and those that are answered within it keep their values. */
export async function getManyOrMiss(access: Access, keys: readonly string[]): Promise<unknown[]> {
  const values: unknown[] = []
  while (values.length < keys.length) {
    if (values.length > 0) await nextTurn(access)
    const startMs = access.table.context.runtime.now()
    const run = keys.slice(values.length, values.length + runLengthOf(access))
    values.push(...(await Promise.all(run.map((key) => getOrMiss(access, key, startMs)))))
  }
  return values
}

/** Milliseconds left, infinity, or nothing for a miss. */
export function lifetimeOf(access: Access, key: string): Eventually<number | undefined> {
  const { schema } = access.options
  const read = (backend: Backend) => {
    if (schema === NO_SCHEMA || access.supports('schemas'))
      return access.runOn(backend, LIFETIME, access.place(key), key, undefined)
    // Compat 0.1: only `LOOK` shows the labelled values that its members hold.
    const look = backend.run(LOOK, access.place(key), key, undefined)
    return mapped(look, (lookup) => (liveValue(lookup, schema) === undefined ? undefined : lookup.leftMs))
  }
  return readOrMiss(access, allowanceOf(access), key, () => access.enter(key.length, read))
}

function distinct(values: readonly unknown[]): unknown[] {
  const seen = new Set<unknown>()
  return values.filter((value) => {
    const id =
      typeof value === 'object'
        ? Buffer.from(encodeValue(value)).toString('latin1')
        : `${typeof value} ${value}`
    return !seen.has(id) && seen.add(id)
  })
}
