import { createInterface } from 'node:readline'
import { CoveyError } from '@covey/node'
import { messageOf } from '@covey/node/internal'
import type { Command } from 'commander'
import { split } from 'shlex'
import { sharing, type TableFlags, tableCommand, withAdmin } from '../client.ts'
import { reportFailure, runProgram } from '../exit.ts'
import { printable } from '../output/text.ts'

const CONNECTION_FLAG = /^(node|cluster|secretFile|tls[A-Z]\w+|insecure)$/
/** What each line takes from the flags of `repl` itself, unless it gives its own. */
const INHERITED = ['table', 'json', 'timeout'] as const

/** Commander keeps state between parses, so each line gets a program of its own from `createProgram`. */
export function addRepl(program: Command, createProgram: () => Command): void {
  tableCommand(program, 'repl', 'run commands from a prompt or a pipe, over one connection', [
    'covey repl --node 127.0.0.1:7401 --table users',
    "printf 'set a 1\\nincr a\\n' | covey repl",
  ]).action((flags: TableFlags) =>
    withAdmin(flags, (admin) => sharing(admin, () => repl(admin.member.name, { ...flags }, createProgram))),
  )
}

async function repl(member: string, flags: TableFlags, createProgram: () => Command): Promise<void> {
  const terminal = process.stdin.isTTY === true
  // The prompt goes to stderr, so that stdout holds answers alone.
  const lines = createInterface({ input: process.stdin, ...(terminal && { output: process.stderr }) })
  let state: 'waiting' | 'running' = 'waiting'
  let closed = false
  const prompt = () => {
    state = 'waiting'
    if (!terminal || closed) return
    lines.setPrompt(printable(`${member}/${flags.table}> `))
    lines.prompt()
  }
  lines.on('close', () => {
    closed = true
  })
  // At a prompt Ctrl-C is a key, not a signal. A command that listens for the signal ends, and we go on.
  lines.on('SIGINT', () => (state === 'running' ? process.kill(process.pid, 'SIGINT') : lines.close()))

  prompt()
  for await (const line of lines) {
    state = 'running'
    try {
      const words = wordsOf(line)
      if (words[0] === 'exit' || words[0] === 'quit') break
      if (words[0] === 'use') flags.table = tableNamed(words)
      else if (words.length > 0) await runProgram(inheriting(createProgram(), flags), words)
    } catch (error) {
      process.exitCode = reportFailure(error, { json: flags.json === true })
    }
    prompt()
  }
  lines.close()
  // A person has seen each failure already. A script learns of the last.
  if (terminal) process.exitCode = 0
}

function wordsOf(line: string): string[] {
  const text = line.trim()
  try {
    return text.startsWith('#') ? [] : split(text)
  } catch (error) {
    throw new CoveyError('INVALID_OPTION', `cannot read the line: ${messageOf(error)}`)
  }
}

function tableNamed([, name, ...rest]: string[]): string {
  if (name === undefined || rest.length > 0) throw new CoveyError('INVALID_OPTION', 'use takes one table')
  return name
}

function inheriting(program: Command, flags: TableFlags): Command {
  return program.hook('preAction', (_program, command) => {
    const given = (name: string) => command.getOptionValueSource(name) === 'cli'
    const fixed = command.options.find(
      (flag) => CONNECTION_FLAG.test(flag.attributeName()) && given(flag.attributeName()),
    )
    if (fixed) throw new CoveyError('INVALID_OPTION', `${fixed.long} cannot change within repl`)
    for (const name of INHERITED) if (!given(name)) command.setOptionValue(name, flags[name])
  })
}
