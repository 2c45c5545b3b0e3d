import { partitionOf } from '@covey/ring'
import { fromStoredKey, keyText, RESERVED, toStoredKey } from './key.ts'

// These prefixes are stored and sent: add more, and change none.
/** Begins the keys of `partition(id)`. The id's length, a colon, the id and the key follow. */
const IN_SPACE = `${RESERVED}p`
/** A tombstone under one of these two prefixes is a cut-off for a group of keys: a `partition(id)`, or a tag. */
const SPACE_CUTOFF = `${RESERVED}c`
const TAG_CUTOFF = `${RESERVED}t`
const RESERVED_CODE = RESERVED.charCodeAt(0)

/** What the stored keys of `partition(id)` begin with. No id's prefix begins another's. */
export function spaceOf(given: unknown): string {
  const id = keyText(given)
  toStoredKey(id)
  return `${IN_SPACE}${id.length}:${id}`
}

export function isReserved(stored: string): boolean {
  return stored.charCodeAt(0) === RESERVED_CODE
}

/** The space that a stored key lies in, or the empty string. */
export function spaceAround(stored: string): string {
  if (!stored.startsWith(IN_SPACE)) return ''
  const colon = stored.indexOf(':')
  return stored.slice(0, colon + 1 + Number(stored.slice(IN_SPACE.length, colon)))
}

/** The partition of a stored key. The keys of one `partition(id)` stay together. */
export function placeOf(stored: string, partitions: number): number {
  return partitionOf((isReserved(stored) && spaceAround(stored)) || stored, partitions)
}

/** A stored key in the user's terms. */
export function splitKey(stored: string): { key: string; partition?: string } {
  const space = isReserved(stored) ? spaceAround(stored) : ''
  const key = fromStoredKey(stored.slice(space.length))
  return space === '' ? { key } : { key, partition: space.slice(space.indexOf(':') + 1) }
}

export function tagCutoffKey(tag: string): string {
  return TAG_CUTOFF + tag
}

export function spaceCutoffKey(space: string): string {
  return SPACE_CUTOFF + space
}

/** The keys of the cut-offs that apply to an entry. */
export function cutoffKeysOf(stored: string, tags: readonly string[] = []): string[] {
  const space = spaceAround(stored)
  return [...tags.map(tagCutoffKey), ...(space === '' ? [] : [spaceCutoffKey(space)])]
}

/** The group that a stored key is the cut-off for, if it is one. */
export function groupOf(stored: string): { tag: string } | { space: string } | undefined {
  if (stored.startsWith(TAG_CUTOFF)) return { tag: stored.slice(TAG_CUTOFF.length) }
  return stored.startsWith(SPACE_CUTOFF) ? { space: stored.slice(SPACE_CUTOFF.length) } : undefined
}
