// Runs an example, and undoes what it started however it ends: done, failed or interrupted.
import { constants } from 'node:os'

const cleanups = []
let ending

/** Cleanups run last first, so a thing stops before what it depends on. */
export function onExit(cleanup) {
  cleanups.push(cleanup)
}

/** A mistake in the command, which needs no stack trace. */
export class UsageError extends Error {}

export async function run(main) {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => exit(128 + constants.signals[signal]))
  }
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => exit(1))

  try {
    await main()
    exit(0)
  } catch (error) {
    // After Ctrl-C, whatever was under way fails, and that is no news.
    if (ending) return
    const usage = error instanceof UsageError || String(error.code).startsWith('ERR_PARSE_ARGS')
    console.error(usage ? error.message : error)
    exit(usage ? 2 : 1)
  }
}

function exit(code) {
  ending ??= cleanUp().then((clean) => process.exit(code || (clean ? 0 : 1)))
}

async function cleanUp() {
  let clean = true
  while (cleanups.length > 0) {
    try {
      await cleanups.pop()()
    } catch (error) {
      console.error(error)
      clean = false
    }
  }
  return clean
}
