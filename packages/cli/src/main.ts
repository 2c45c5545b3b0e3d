import { reportFailure, runProgram } from './exit.ts'
import { createProgram } from './program.ts'

// A reader that has seen enough, such as `head`, is no failure. Commands that print a lot stop by
// themselves, and a node keeps serving without its log.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(reportFailure(error, { json: false }))
  })
}

await runProgram(createProgram(), process.argv.slice(2))

// A procedures file may hold handles, such as a database pool, that would keep the process alive.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
)
process.exit()
