import type { Key } from '@covey/node'
import { check, valueFromBytes, valueToBytes } from '@covey/node/internal'
import { copyOf, lifetime, textOf } from '../checks.ts'
import type { TimedStore, TtlOptions } from '../store.ts'
import { type KeyvLike, strictKeyv } from './keyv-client.ts'

/** Keyv's JSON would turn a Date into text and a Map into `{}`, so all but text goes as base64 after this. */
const ENCODED = 'covey:1:'

const parse = check.optionsParser('keyvStore', { ttl: check.optional(check.parseTtl) })

/** Any of Keyv's back ends as a store. The Keyv instance stays yours to disconnect. */
export function keyvStore<Value = unknown>(keyv: KeyvLike, options?: TtlOptions): TimedStore<Value, Key> {
  const calls = strictKeyv(keyv)
  const defaults = parse(options)
  const named = (key: Key) => escaped(key) || calls.emptyKey
  const read = (key: Key) => calls.getRaw(named(key))

  return {
    async get(key) {
      const value = (await read(key))?.value
      if (typeof value !== 'string' || !value.startsWith(ENCODED)) return value as Value | undefined
      return valueFromBytes(new Uint8Array(Buffer.from(value.slice(ENCODED.length), 'base64'))) as Value
    },
    async set(key, value, given) {
      const ttl = lifetime(given, defaults.ttl)
      // To Keyv, zero is no expiry, and `undefined` its own default.
      await calls.set(named(key), toText(value), ttl === null ? 0 : ttl)
    },
    async delete(key) {
      // Some back ends keep expired entries, and count them as deleted.
      const existed = (await read(key)) !== undefined
      await calls.delete(named(key))
      return existed
    },
    async ttl(key) {
      const entry = await read(key)
      return entry && (typeof entry.expires === 'number' ? Math.max(1, entry.expires - Date.now()) : null)
    },
  }
}

/** Keyv takes `keyv:a` and `a` for the same key, and databases refuse or change NUL and lone surrogates. */
function escaped(key: Key): string {
  return textOf(key).replace(/[%:\0\p{Cs}]/gu, (unit) => `%${unit.charCodeAt(0).toString(16)};`)
}

function toText(value: unknown): string {
  // `copyOf` refuses text that is too long for a table.
  if (typeof value === 'string' && !value.startsWith(ENCODED)) return copyOf(value)
  return ENCODED + Buffer.from(valueToBytes(value)).toString('base64')
}
