const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Lets `run` tidy up after a signal. The same signal again ends the process at once. */
export async function interruptible<Result>(run: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController()
  const abort = () => controller.abort()
  for (const name of SIGNALS) process.once(name, abort)
  try {
    return await run(controller.signal)
  } finally {
    for (const name of SIGNALS) process.off(name, abort)
  }
}
