/**
 * The partition that holds `key`, from 0 to `partitions - 1`.
 *
 * MurmurHash3 (x86, 32 bits, seed 0) of the key as UTF-16LE, read straight from its code units.
 * Every member must agree on the result, so a change here is a change of the wire protocol.
 */
export function partitionOf(key: string, partitions: number): number {
  const length = key.length
  let hash = 0
  for (let index = 1; index < length; index += 2) {
    hash ^= scramble(key.charCodeAt(index - 1) | (key.charCodeAt(index) << 16))
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + 0xe6546b64) | 0
  }
  if (length & 1) hash ^= scramble(key.charCodeAt(length - 1))
  return (avalanche(hash ^ (length * 2)) >>> 0) % partitions
}

function scramble(block: number): number {
  const product = Math.imul(block, 0xcc9e2d51)
  return Math.imul((product << 15) | (product >>> 17), 0x1b873593)
}

function avalanche(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}
