/** One listener for each signal, since Node prints a warning past ten, and a request may make hundreds of calls. */
const waiting = new WeakMap<AbortSignal, Set<() => void>>()

/** The outcome of `start`, unless the signal aborts first. The work goes on either way. */
export function abortable<Result>(
  signal: AbortSignal | undefined,
  start: () => Promise<Result>,
): Promise<Result> {
  if (!signal) return start()
  if (signal.aborted) return Promise.reject(signal.reason)
  return new Promise((resolve, reject) => {
    const stop = listen(signal, () => reject(signal.reason))
    start().then(resolve, reject).then(stop)
  })
}

function listen(signal: AbortSignal, abort: () => void): () => void {
  const aborts = waiting.get(signal) ?? new Set()
  if (aborts.size === 0) signal.addEventListener('abort', abortAll)
  waiting.set(signal, aborts.add(abort))
  return () => {
    aborts.delete(abort)
    // Node keeps a signal of `AbortSignal.timeout` or `any` alive while it has a listener.
    if (aborts.size === 0) signal.removeEventListener('abort', abortAll)
  }
}

function abortAll(this: AbortSignal): void {
  for (const abort of waiting.get(this) ?? []) abort()
}
