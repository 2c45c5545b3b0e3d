import { monitorEventLoopDelay } from 'node:perf_hooks'

const delays = monitorEventLoopDelay({ resolution: 1 })

/** Measures how late this process's event loop turns. */
export const delayCommands = {
  watchDelay() {
    delays.reset()
    delays.enable()
  },
  delay() {
    delays.disable()
    return { p99Ms: delays.percentile(99) / 1e6, maxMs: delays.max / 1e6 }
  },
}
