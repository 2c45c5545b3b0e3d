import { CoveyError } from '../../base/api/errors.ts'
import type { Member } from '../../base/generated/covey/v1/control.ts'
import type { Feature } from '../../cluster/layout/features.ts'
import type { View } from '../../cluster/layout/view.ts'
import type { Releases } from '../../cluster/membership/releases.ts'

const FEATURE: Feature = 'topics'

export type KnownReleases = Pick<Releases, 'byProcess'>

/**
 * Compat 0.1: its members neither publish nor subscribe, so the others use topics among themselves and need not
 * wait for the whole cluster. Undefined until the member has said its release.
 */
export function hasTopics({ byProcess }: KnownReleases, { process, release }: Member): boolean | undefined {
  if (!release && !byProcess.has(process)) return undefined
  return (release ?? byProcess.get(process))?.features.includes(FEATURE) ?? false
}

/** Throws `UNSUPPORTED` if the cluster has members, and all of them lack topics. */
export function assertSomeHaveTopics(releases: KnownReleases, { layout: { members } }: View): void {
  if (members.length === 0 || members.some((member) => hasTopics(releases, member) !== false)) return
  const names = members.map(({ name }) => name).join(', ')
  throw new CoveyError('UNSUPPORTED', `no member runs a release of Covey that has topics: upgrade ${names}`)
}
