import { NEVER } from '@covey/crdt'
import { roughBytes, type Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { ExportedEntry } from '../../base/api/types.ts'
import { NO_SCHEMA, schemaOf } from '../../base/codec/schema.ts'
import { splitKey } from '../../base/codec/spaces.ts'
import { invalidOption, isRecord } from '../../base/options/parser.ts'
import { parseSchema } from '../../base/options/schema.ts'
import { parseTags } from '../../base/options/tags.ts'
import { checkTime } from '../options/arguments.ts'
import type { Access } from '../state/access.ts'
import { iterate } from './iteration.ts'

/** Entries are checked, and then written, this many at a time. */
const RUN_LENGTH = 1_000
const RUN_BYTES = 4 * 1024 * 1024

interface Checked {
  /** With the entry's schema. */
  readonly access: Access
  readonly key: string
  readonly value: Stored
  /** Undefined to use the table's `ttl`. */
  readonly expiresAt: number | undefined
  readonly tags: string[] | undefined
}

/** Expiry times are exported as times of day, on this machine's clock. */
export async function* exportEntries<Value>(
  access: Access,
  withVersions: boolean,
): AsyncGenerator<ExportedEntry<Value>> {
  for await (const [stored, { value, expiresAt, extra }] of iterate(access, undefined, true)) {
    const { key, ...partition } = splitKey(stored)
    const tags = [...(extra?.tags ?? [])]
    const version = withVersions ? schemaOf(value) : NO_SCHEMA
    yield {
      key,
      value: access.form.unpack(value as Stored) as Value,
      expiresAt: expiresAt === NEVER ? null : Math.round(expiresAt),
      tags,
      ...partition,
      ...(version !== NO_SCHEMA && { version }),
    }
  }
}

export async function importEntries(access: Access, entries: unknown): Promise<number> {
  if (
    typeof entries !== 'object' ||
    entries === null ||
    !(Symbol.iterator in entries || Symbol.asyncIterator in entries)
  ) {
    throw new CoveyError('INVALID_VALUE', 'import takes an array, or another iterable of entries')
  }
  let [seen, written, bytes] = [0, 0, 0]
  let run: Checked[] = []
  for await (const entry of entries as AsyncIterable<unknown>) {
    const checked = check(access, entry, seen++)
    run.push(checked)
    bytes += roughBytes(checked.value)
    if (run.length < RUN_LENGTH && bytes < RUN_BYTES) continue
    written += await write(access, run)
    run = []
    bytes = 0
  }
  return written + (await write(access, run))
}

function check(access: Access, entry: unknown, index: number): Checked {
  try {
    if (!isRecord(entry)) throw invalidOption('it', 'an object with a key and a value', entry)
    const { key, value, expiresAt, tags, partition, version } = entry
    const place = partition === undefined || partition === null ? access : access.within(partition)
    return {
      // A time of day is exact, so only the table's `ttl` is jittered.
      access: access.with({
        ...(version !== undefined && { schema: parseSchema(version, 'version') }),
        ...(expiresAt !== undefined && { jitter: 0 }),
      }),
      key: place.key(key),
      value: access.form.pack(value),
      expiresAt:
        expiresAt === undefined ? undefined : expiresAt === null ? NEVER : checkTime(expiresAt, 'expiresAt'),
      tags: tags === undefined ? undefined : parseTags(tags, 'tags'),
    }
  } catch (error) {
    throw error instanceof CoveyError ? new CoveyError(error.code, `entry ${index}: ${error.message}`) : error
  }
}

async function write(access: Access, run: readonly Checked[]): Promise<number> {
  const { runtime, conditions } = access.table.context
  const written = await access.many(run, async ({ access: own, key, value, expiresAt, tags }) => {
    const ttl = expiresAt === undefined ? undefined : expiresAt - runtime.wallNow()
    if (ttl !== undefined && ttl <= 0) return false
    await own.put(key, value, { ttl, tags }, true)
    return true
  })
  if (run.length === RUN_LENGTH) await conditions.nextTurn()
  return written.filter(Boolean).length
}
