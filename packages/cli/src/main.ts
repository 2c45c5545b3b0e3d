import { CommanderError } from 'commander'
import { EXIT, reportFailure } from './exit.ts'
import { createProgram } from './program.ts'

// A reader that has seen enough, such as `head`, is no failure. Commands that print a lot stop by
// themselves, and a node keeps serving without its log.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(reportFailure(error, { json: false }))
  })
}

let json = false
const program = createProgram().hook('preAction', (_program, command) => {
  json = command.opts().json === true
})

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage
  else process.exitCode = reportFailure(error, { json })
}

// A procedures file may hold handles, such as a database pool, that would keep the process alive.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
)
process.exit()
