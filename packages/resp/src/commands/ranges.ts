import type { Stored } from '@covey/storage'
import { after, Refusal, type Reply } from '../reply.ts'
import { bulk, type Command, command, type Run } from './command.ts'

/** Both ends are included, and a negative one counts from the value's end. */
function slice(stored: Stored | undefined, first: bigint, last: bigint): Reply {
  const text = bulk(stored)
  if (text === undefined || (first < 0n && last < first)) return ''
  const bytes = typeof text === 'string' ? Buffer.from(text) : text
  const placeOf = (index: bigint) => Math.max(0, Number(index) + (index < 0n ? bytes.length : 0))
  // A copy, so that a short reply does not keep a long value in memory.
  return Buffer.from(bytes.subarray(placeOf(first), placeOf(last) + 1))
}

const getrange: Run = (request, { keyspace }) => {
  const [first, last] = [request.integer(2), request.integer(3)]
  return after(keyspace.get(request.key(1)), (stored) => slice(stored, first, last))
}

const setrange: Run = (request, { keyspace }) => {
  const offset = request.integer(2)
  if (offset < 0n) return new Refusal('offset is out of range')
  if (request.length(3) === 0) return keyspace.length(request.key(1))
  return keyspace.setRange(request.key(1), Number(offset), request.bytes(3))
}

export const RANGE_COMMANDS: readonly Command[] = [
  command('getrange', 4, 'reads', getrange, { givesValue: () => true }),
  command('setrange', 4, 'writes', setrange),
]
