import { CoveyError } from '../../base/api/errors.ts'
import type { Layout, Member } from '../../base/generated/covey/v1/control.ts'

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
  'locks',
  'topics',
] as const

export type Feature = (typeof FEATURES)[number]

/** A member whose release the layout does not state supports nothing. */
export function sharedFeatures(members: readonly Member[]): Set<Feature> {
  const isShared = (feature: Feature) => members.every(({ release }) => release?.features.includes(feature))
  return new Set(members.length === 0 ? [] : FEATURES.filter(isShared))
}

/** The error for a call that cannot work without the feature. It names the members that lack it. */
export function mustWaitForUpgrade({ members }: Layout, feature: Feature, what: string): CoveyError {
  const older = members.filter(({ release }) => !release?.features.includes(feature)).map(({ name }) => name)
  return new CoveyError('UNSUPPORTED', `${what} must wait for the upgrade of ${older.join(', ')}`)
}
