import { closeSync, openSync, readSync } from 'node:fs'
import { CoveyError } from '@covey/node'
import { messageOf } from '@covey/node/internal'
import { decodeWhole } from './text.ts'

const MAX_BYTES = 2 ** 20

/** Reads a config, secret or certificate file that `flag` names. Errors show none of its content. */
export function readSmallText(flag: string, file: string): string {
  try {
    return decodeWhole(readBounded(file))
  } catch (error) {
    throw new CoveyError('INVALID_OPTION', `cannot read ${flag} ${file}: ${messageOf(error)}`)
  }
}

/** A pipe or a device has no size to check first. */
function readBounded(file: string): Buffer {
  const bytes = Buffer.alloc(MAX_BYTES + 1)
  const descriptor = openSync(file, 'r')
  try {
    for (let length = 0; length <= MAX_BYTES; ) {
      const count = readSync(descriptor, bytes, length, bytes.length - length, null)
      if (count === 0) return bytes.subarray(0, length)
      length += count
    }
    throw new Error('it is larger than 1 MiB')
  } finally {
    closeSync(descriptor)
  }
}
