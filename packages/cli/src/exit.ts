import type { CoveyError } from '@covey/node'
import { toCoveyError } from '@covey/node/internal'
import { type Command, CommanderError } from 'commander'
import { toJson } from './output/json.ts'
import { printable } from './output/text.ts'

export const EXIT = { done: 0, miss: 1, usage: 2, unreachable: 3, failed: 4 } as const

const REFUSALS: readonly CoveyError['code'][] = [
  'UNAVAILABLE',
  'UNAUTHENTICATED',
  'CLUSTER_MISMATCH',
  'NAME_TAKEN',
]

class Unreached extends Error {}

/**
 * Marks a step that contacts another node. The code alone cannot tell: `UNAVAILABLE` from a node that
 * did answer is a failed operation.
 */
export async function reaching<Result>(step: Promise<Result>): Promise<Result> {
  try {
    return await step
  } catch (cause) {
    throw REFUSALS.includes(toCoveyError(cause).code) ? new Unreached('', { cause }) : cause
  }
}

/** Prints the failure, and returns its exit code. */
export function reportFailure(thrown: unknown, { json }: { json: boolean }): number {
  const error = toCoveyError(thrown instanceof Unreached ? thrown.cause : thrown)
  process.stderr.write(`${json ? toJson(error) : `error: ${printable(error.message)} (${error.code})`}\n`)
  if (thrown instanceof Unreached) return EXIT.unreachable
  return error.code === 'INVALID_OPTION' ? EXIT.usage : EXIT.failed
}

export function reportNoTable(table: string, { json }: { json?: boolean }): void {
  process.exitCode = EXIT.miss
  if (!json) process.stderr.write(`${printable(`no table "${table}"`)}\n`)
}

/** Runs one command line. Any outcome but success sets `process.exitCode`. */
export async function runProgram(program: Command, args: string[]): Promise<void> {
  let json = false
  program.hook('preAction', (_program, command) => {
    json = command.opts().json === true
  })
  try {
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) process.exitCode = reportFailure(error, { json })
    else if (error.exitCode !== 0) process.exitCode = EXIT.usage
  }
}
