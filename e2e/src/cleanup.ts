import { constants } from 'node:os'

const tasks = new Set<() => void>()

process.on('exit', () => {
  for (const task of [...tasks].reverse()) task()
})
// Left to their defaults, these end the process with no `exit` event.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]))
}

/** Runs `task` if this process ends before the returned function is called. */
export function onExit(task: () => void): () => void {
  tasks.add(task)
  return () => void tasks.delete(task)
}
