// For the Redis port: its socket, its table, and the keys, values and integers of its requests.

import { checkKeySize } from '../base/codec/key.ts'
import { keyFromBytes } from '../base/codec/key-bytes.ts'
import { MAX_INT64, MIN_INT64, NOT_AN_INTEGER, parseInt64 } from '../data/values/integers.ts'

export { formatAddress } from '../base/codec/address.ts'
export { keyToBytes } from '../base/codec/key-bytes.ts'
export { MAX_VALUE_BYTES } from '../base/codec/value.ts'
export type { Eventually } from '../base/runtime/sink.ts'
export { Only } from '../data/operations/strings.ts'
export { storedFromBytes, textOf } from '../data/values/text.ts'
export { type Expiry, type Keyspace, openKeyspace } from '../table/handles/keyspace.ts'
export { Endpoint } from '../transport/grpc/endpoint.ts'

/** The port reads an argument by the same rules as a key's owner reads the value that it increments. */
export const int64 = { parse: parseInt64, MIN: MIN_INT64, MAX: MAX_INT64, NOT_AN_INTEGER } as const

/** The key that these bytes stand for. Throws if they are too many. */
export function readKey(bytes: Buffer, start = 0, end = bytes.length): string {
  checkKeySize(end - start)
  return keyFromBytes(bytes, start, end)
}
