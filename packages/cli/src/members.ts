import type { Member } from '@covey/node'
import { type Admin, VERSION_0_1 } from '@covey/node/internal'

const ANSWER_WAIT_MS = 1_000

/** Compat 0.1: its list has no releases, so they are taken from the lists of any later members. */
export async function listMembers(admin: Admin): Promise<Member[]> {
  const members = await admin.run('members', [])
  if (members.every(({ release }) => release)) return members
  const asked = admin.run('multicall', ['members', [], { timeout: ANSWER_WAIT_MS }])
  // A member that is closing lists the others still, but calls nobody.
  const { results } = await asked.catch(() => ({ results: {} }))
  // An app may have registered a procedure of its own under this name.
  const listed = Object.values(results).flat() as (Partial<Member> | null | undefined)[]
  return members.map((member) => {
    const stated = listed.find((other) => other?.name === member.name && typeof other.release === 'string')
    return { ...member, release: stated?.release ?? VERSION_0_1 }
  })
}
