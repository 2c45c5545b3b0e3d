// Runs a task in every workspace package that has it. The `dependsOn` in turbo.json only sets the order of tests:
// those that start processes and run in real time form two queues of similar length, since more at once would
// starve each other on a small machine. The simulator, which has a clock of its own, uses the time that they leave.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { stripVTControlCharacters } from 'node:util'
import { pnpmCommand } from './workspace.mjs'

const RECAP_LINES = 70

const [command, args, options] = pnpmCommand([
  'exec',
  'turbo',
  'run',
  '--continue=always',
  ...process.argv.slice(2),
])
const turbo = spawn(command, args, {
  ...options,
  stdio: ['inherit', 'pipe', 'pipe'],
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
})

const lines = []
for (const name of ['stdout', 'stderr']) {
  createInterface({ input: turbo[name] }).on('line', (line) => {
    process[name].write(`${line}\n`)
    lines.push(stripVTControlCharacters(line))
  })
}
const [status] = await once(turbo, 'close')

// A failure may lie thousands of lines up, and many CI systems keep only the end of a log.
const failed = lines.findLast((line) => line.startsWith('Failed:'))?.match(/[^\s,]+#\w+/g) ?? []
for (const task of failed) {
  const own = lines.filter((line) => line.startsWith(`${task.replace('#', ':')}:`) && !/: *$/.test(line))
  const firstFailure = own.findIndex((line) => line.includes(' FAIL '))
  const start = firstFailure === -1 ? Math.max(0, own.length - RECAP_LINES) : firstFailure
  console.error(`\n${task} failed:\n${own.slice(start, start + RECAP_LINES).join('\n')}`)
}
process.exitCode = status ?? 1
