import { CoveyError } from '../../base/api/errors.ts'
import type { Member, WatchEvent } from '../../base/api/types.ts'
import { VERSION_0_1 } from '../../base/api/version.ts'
import { parseAddress } from '../../base/codec/address.ts'
import { Page } from '../../persistence/snapshot/records.ts'
import type { Args, Result } from '../../replication/rpc/registry.ts'
import { GrpcNetwork } from '../../transport/grpc/grpc-network.ts'
import { createCredentials } from '../../transport/security/credentials.ts'
import type { AdminCommands } from './commands.ts'
import { unpackEvent } from './event-queue.ts'
import { type TopicEvent, unpackMessages } from './message-queue.ts'
import { type AdminOptions, AdminSession } from './session.ts'

const RELEASES_WAIT_MS = 1_000

export interface Admin {
  /** The member at the other end. */
  readonly member: { name: string; address: string }
  run<Name extends keyof AdminCommands>(
    name: Name,
    args: Args<AdminCommands[Name]>,
    timeoutMs?: number,
  ): Promise<Result<AdminCommands[Name]>>
  /** The live members, each with its zone and release. */
  members(): Promise<Member[]>
  /** The next page of the export in progress, or nothing at its end. */
  nextPage(): Promise<Page | undefined>
  /** The next events of the watch in progress, or none after `waitMs`. */
  nextEvents(waitMs: number): Promise<WatchEvent[]>
  /** The same for the subscription in progress. */
  nextMessages(waitMs: number): Promise<TopicEvent[]>
  /** The same connection, with another default for each command's timeout. */
  withTimeout(timeoutMs: number): Admin
  close(): Promise<void>
}

/** One connection to one node, which runs commands on the client's behalf. It is never reconnected. */
export async function openAdmin(options: AdminOptions): Promise<Admin> {
  parseAddress(options.address)
  const network = new GrpcNetwork(await createCredentials(options))
  const session = new AdminSession(network, options)
  const close = () => {
    session.end(new CoveyError('CLOSED', 'the admin connection is closed'))
    return network.close()
  }
  const member = await session.handshake(options.cluster ?? '').catch(async (error) => {
    await close()
    throw error
  })

  function withTimeout(defaultMs: number): Admin {
    const run: Admin['run'] = (name, args, timeoutMs = defaultMs) => session.run(name, args, timeoutMs)
    return {
      member,
      run,
      members: () => listMembers(run),
      async nextPage() {
        const bytes = await run('moreEntries', [])
        return bytes.length === 0 ? undefined : new Page(bytes)
      },
      nextEvents: async (waitMs) => (await run('moreEvents', [waitMs])).map(unpackEvent),
      nextMessages: async (waitMs) => unpackMessages(await run('moreMessages', [waitMs])),
      withTimeout,
      close,
    }
  }
  return withTimeout(options.timeoutMs)
}

/** Compat 0.1: a 0.1 member's list has no zones or releases, so they are taken from the lists of any later members. */
async function listMembers(run: Admin['run']): Promise<Member[]> {
  const members = await run('members', [])
  if (members.every(({ release }) => release)) return members
  const asked = run('multicall', ['members', [], { timeout: RELEASES_WAIT_MS }])
  // A member that is closing lists the others still, but calls nobody.
  const { results } = await asked.catch(() => ({ results: {} }))
  // An app may have registered a procedure of its own under this name.
  const listed = Object.values(results).flat() as (Partial<Member> | null | undefined)[]
  return members.map((member) => {
    const stated = listed.find((other) => other?.name === member.name && typeof other.release === 'string')
    return { ...member, zone: stated?.zone ?? '', release: stated?.release ?? VERSION_0_1 }
  })
}
