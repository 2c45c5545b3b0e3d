import type { MulticallResult } from '@covey/node'
import type { Admin } from '@covey/node/internal'
import type { Command } from 'commander'
import { type ClientFlags, clientCommand, timeoutOf, withAdmin } from '../client.ts'
import { EXIT } from '../exit.ts'
import { list, textOrJson } from '../flags/values.ts'
import { toText } from '../output/json.ts'
import { answer } from '../output/print.ts'
import { tabulate } from '../output/text.ts'

interface CallFlags extends ClientFlags {
  parse?: boolean
  members?: string[]
}

interface Outcomes extends Pick<MulticallResult, 'results'> {
  failures: Record<string, { code: string; message: string }>
}

/** Time for the node to report which members missed the deadline. */
const REPORT_WAIT_MS = 2_000
const MAX_TIMER_MS = 2 ** 31 - 1

export function addProcedureCommands(program: Command): void {
  clientCommand(program, 'call <member> <procedure> [args...]', 'run a procedure on one member', [
    'covey call b ping',
    'covey call b add 2 3 --parse',
  ])
    .option('--parse', 'read each argument as JSON')
    .action(async (member: string, procedure: string, texts: string[], flags: CallFlags) => {
      const args = texts.map((text) => textOrJson(text, flags))
      const result = await calling(flags, (admin, timeout) =>
        admin.run('call', [member, procedure, args, { timeout }]),
      )
      answer(flags, result, toText(result))
    })

  clientCommand(program, 'multicall <procedure> [args...]', 'run a procedure on every member', [
    'covey multicall stats',
    'covey multicall peek users 42 --members a,b --timeout 2s',
  ])
    .option('--parse', 'read each argument as JSON')
    .option('--members <names>', 'only these members, separated by commas', list)
    .action(async (procedure: string, texts: string[], flags: CallFlags) => {
      const args = texts.map((text) => textOrJson(text, flags))
      const outcomes = await calling(flags, (admin, timeout) =>
        admin.run('multicall', [procedure, args, { timeout, members: flags.members }]),
      )
      answer(flags, outcomes, outcomesTable(outcomes))
      if (Object.keys(outcomes.failures).length > 0) process.exitCode = EXIT.failed
    })
}

export function outcomesTable({ results, failures }: Outcomes): string {
  const rows = [
    ...Object.entries(results).map(([member, result]) => [member, 'ok', toText(result)]),
    ...Object.entries(failures).map(([member, { code, message }]) => [member, code, message]),
  ]
  rows.sort(([a = ''], [b = '']) => a.localeCompare(b))
  return tabulate(['MEMBER', 'OUTCOME', 'RESULT'], rows)
}

/** Here `--timeout` is the procedure's deadline, so that one slow member does not hide the others. */
function calling<Result>(
  flags: CallFlags,
  use: (admin: Admin, timeoutMs: number | undefined) => Promise<Result>,
): Promise<Result> {
  const timeoutMs = timeoutOf(flags)
  const waitMs = timeoutMs === undefined ? undefined : Math.min(timeoutMs + REPORT_WAIT_MS, MAX_TIMER_MS)
  return withAdmin(flags, (admin) => use(admin, timeoutMs), waitMs)
}
