import { type Admin, check } from '@covey/node/internal'
import type { Command } from 'commander'
import { reaching } from './exit.ts'
import { addSecurityFlags, readSecurity, type SecurityFlags } from './flags/security.ts'
import { setting } from './flags/setting.ts'
import { openNode } from './open-node.ts'
import { examples } from './output/help.ts'

export interface ClientFlags extends SecurityFlags {
  node: string
  cluster?: string
  timeout?: string
  json?: boolean
}

export interface TableFlags extends ClientFlags {
  table: string
}

// Each outlasts the node's own default limit, whose error says more than ours could.
export const ANSWER_WAIT_MS = 15_000
export const HANDOFF_WAIT_MS = 90_000

/** Adds a command that talks to a running node. */
export function clientCommand(program: Command, usage: string, summary: string, samples: string[]): Command {
  const command = program
    .command(usage)
    .description(summary)
    .addOption(
      setting('--node <host:port>', 'the node to talk to; the port may be a range').default('127.0.0.1:7400'),
    )
    .addOption(setting('--cluster <name>', 'go on only if the node is in this cluster'))
    .option('--timeout <duration>', 'how long to wait for the answer')
    .option('--json', 'print JSON')
    .addHelpText('after', examples(...samples))
  return addSecurityFlags(command)
}

export function tableCommand(...args: Parameters<typeof clientCommand>): Command {
  return clientCommand(...args).addOption(setting('--table <name>', 'the table').default('default'))
}

export function timeoutOf(flags: ClientFlags): number | undefined {
  return flags.timeout === undefined ? undefined : check.parseDelay(flags.timeout, '--timeout')
}

/** The connection of `repl`, while it runs. */
let shared: Admin | undefined

export function isShared(): boolean {
  return shared !== undefined
}

/** Until `use` ends, every command runs on this connection. */
export async function sharing(admin: Admin, use: () => Promise<void>): Promise<void> {
  shared = admin
  try {
    await use()
  } finally {
    shared = undefined
  }
}

export async function withAdmin<Result>(
  flags: ClientFlags,
  use: (admin: Admin) => Promise<Result>,
  timeoutMs = timeoutOf(flags) ?? ANSWER_WAIT_MS,
): Promise<Result> {
  if (shared) return use(shared.withTimeout(timeoutMs))
  const options = { ...readSecurity(flags), address: flags.node, cluster: flags.cluster, timeoutMs }
  const admin = await reaching(openNode(options))
  try {
    return await use(admin)
  } finally {
    await admin.close()
  }
}
