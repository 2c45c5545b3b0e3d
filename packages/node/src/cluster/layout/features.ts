import type { Member } from '../../base/generated/covey/v1/control.ts'

/**
 * What this release can do and an earlier one cannot. A feature gates only what a member sends, never what it
 * accepts, since members change layouts at different moments. The names are on the wire, so none is reused.
 */
export const FEATURES = [
  'ordered-writes',
  'relayed-links',
  'bulk-frames',
  'many-tables',
  'forgotten-keys',
  'zones',
  'tag-records',
  'bag-edits',
  'load-outcomes',
  'schemas',
  'multi-key',
] as const

export type Feature = (typeof FEATURES)[number]

/** A member whose release the layout does not state supports nothing. */
export function sharedFeatures(members: readonly Member[]): Set<Feature> {
  const isShared = (feature: Feature) => members.every(({ release }) => release?.features.includes(feature))
  return new Set(members.length === 0 ? [] : FEATURES.filter(isShared))
}
