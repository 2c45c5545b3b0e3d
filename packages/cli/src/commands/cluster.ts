import type { Member } from '@covey/node'
import type { Admin } from '@covey/node/internal'
import type { Command } from 'commander'
import { type ClientFlags, clientCommand, HANDOFF_WAIT_MS, timeoutOf, withAdmin } from '../client.ts'
import { reaching } from '../exit.ts'
import { answer } from '../output/print.ts'
import { printable, tabulate } from '../output/text.ts'

export function addClusterCommands(program: Command): void {
  clientCommand(program, 'members', 'list the live members', [
    'covey members --node 127.0.0.1:7401',
    'covey members --json',
  ]).action((flags: ClientFlags) => withAdmin(flags, (admin) => showMembers(admin, flags)))

  clientCommand(program, 'ping', 'check that a node answers', ['covey ping --node 127.0.0.1:7401']).action(
    (flags: ClientFlags) =>
      withAdmin(flags, async (admin) => {
        const startMs = performance.now()
        await admin.run('ping', [])
        const roundTripMs = Number((performance.now() - startMs).toFixed(2))
        const { name, address } = admin.member
        answer(
          flags,
          { name, address, roundTripMs },
          printable(`pong from ${name} at ${address} in ${roundTripMs} ms`),
        )
      }),
  )

  clientCommand(program, 'connect <address>', 'join the cluster of the member at an address', [
    'covey connect 127.0.0.1:7402 --node 127.0.0.1:7401',
  ]).action((address: string, flags: ClientFlags) =>
    movingData(flags, async (admin) => {
      await reaching(admin.run('connect', [address]))
      await showMembers(admin, flags)
    }),
  )

  clientCommand(program, 'disconnect <name>', 'detach a member, which carries on alone', [
    'covey disconnect b --node 127.0.0.1:7401',
  ]).action((name: string, flags: ClientFlags) =>
    movingData(flags, async (admin) => {
      await admin.run('disconnect', [name])
      await showMembers(admin, flags)
    }),
  )

  clientCommand(program, 'leave', 'make a node hand off its entries and stop', [
    'covey leave --node 127.0.0.1:7402',
  ]).action((flags: ClientFlags) =>
    movingData(flags, async (admin) => {
      await admin.run('leave', [])
      answer(flags, admin.member, `${printable(admin.member.name)} has left`)
    }),
  )

  clientCommand(program, 'shutdown', 'make every member save to its data folder and stop', [
    'covey shutdown --node 127.0.0.1:7401',
  ]).action((flags: ClientFlags) =>
    movingData(flags, async (admin) => {
      const names = (await admin.run('members', [])).map(({ name }) => name)
      await admin.run('shutdown', [])
      answer(flags, names, printable(`shut down ${names.join(', ')}`))
    }),
  )
}

export function membersTable(members: Member[]): string {
  return tabulate(
    ['NAME', 'ADDRESS', 'STATUS', 'RELEASE', 'ZONE'],
    members.map(({ name, address, status, release, zone }) => [name, address, status, release, zone]),
  )
}

async function showMembers(admin: Admin, flags: ClientFlags): Promise<void> {
  const members = await admin.members()
  answer(flags, members, membersTable(members))
}

function movingData(flags: ClientFlags, use: (admin: Admin) => Promise<void>): Promise<void> {
  return withAdmin(flags, use, timeoutOf(flags) ?? HANDOFF_WAIT_MS)
}
