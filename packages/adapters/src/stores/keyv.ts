import { CoveyError } from '@covey/node'
import { check, checkKey, messageOf, valueFromBytes, valueToBytes } from '@covey/node/internal'
import { copyOf, lifetime, withMethods } from '../checks.ts'
import type { TimedStore, TtlOptions } from '../store.ts'

/** Keyv's JSON would turn a Date into text and a Map into `{}`, so all but text goes as base64 after this. */
const ENCODED = 'covey:1:'

/** The part of a Keyv 5.5 instance that is used. */
export interface KeyvLike {
  readonly throwOnErrors: boolean
  getRaw(key: string): Promise<unknown>
  set(key: string, value: string, ttl?: number): Promise<boolean>
  delete(key: string): Promise<boolean>
}

const parse = check.optionsParser('keyvStore', { ttl: check.optional(check.parseTtl) })

/** Any of Keyv's back ends as a store. The Keyv instance stays yours to disconnect. */
export function keyvStore<Value = unknown>(keyv: KeyvLike, options?: TtlOptions): TimedStore<Value> {
  withMethods(keyv, 'keyv', 'a Keyv instance of version 5.5 or later', ['getRaw', 'set', 'delete'])
  if (!keyv.throwOnErrors) {
    throw new CoveyError(
      'INVALID_OPTION',
      'create the Keyv instance with throwOnErrors: true, or a delete that failed would pass for one that worked',
    )
  }
  const defaults = parse(options)
  const read = async (key: string) =>
    (await keyv.getRaw(escaped(key)).catch(failed)) as { value: unknown; expires?: number | null } | undefined

  return {
    async get(key) {
      const value = (await read(key))?.value
      if (typeof value !== 'string' || !value.startsWith(ENCODED)) return value as Value | undefined
      return valueFromBytes(new Uint8Array(Buffer.from(value.slice(ENCODED.length), 'base64'))) as Value
    },
    async set(key, value, given) {
      const ttl = lifetime(given, defaults.ttl)
      // To Keyv, zero is no expiry, and `undefined` its own default.
      const written = await keyv.set(escaped(key), toText(value), ttl === null ? 0 : ttl).catch(failed)
      if (!written) failed('it did not take the value')
    },
    async delete(key) {
      // Some back ends keep expired entries, and count them as deleted.
      const existed = (await read(key)) !== undefined
      await keyv.delete(escaped(key)).catch(failed)
      return existed
    },
    async ttl(key) {
      const entry = await read(key)
      return entry && (typeof entry.expires === 'number' ? Math.max(1, entry.expires - Date.now()) : null)
    },
  }
}

/** Keyv takes `keyv:a` and `a` for the same key, and databases refuse or change NUL and lone surrogates. */
function escaped(key: string): string {
  return checkKey(key).replace(/[%:\0\p{Cs}]/gu, (unit) => `%${unit.charCodeAt(0).toString(16)};`)
}

function toText(value: unknown): string {
  // `copyOf` refuses text that is too long for a table.
  if (typeof value === 'string' && !value.startsWith(ENCODED)) return copyOf(value)
  return ENCODED + Buffer.from(valueToBytes(value)).toString('base64')
}

function failed(cause: unknown): never {
  if (cause instanceof CoveyError) throw cause
  throw new CoveyError('UNAVAILABLE', `the Keyv store failed: ${messageOf(cause)}`, { cause })
}
