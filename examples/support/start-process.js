import { fork } from 'node:child_process'
import { basename } from 'node:path'
import { onExit } from './run.js'

/** Starts a script that uses `child.js`, and resolves to what it passes to `ready`. */
export function startProcess(script, env = {}) {
  const child = fork(script, { env: { ...process.env, ...env } })
  const exited = new Promise((resolve) => child.once('exit', (code, signal) => resolve(signal ?? code)))

  onExit(async () => {
    if (child.connected) child.disconnect()
    const patience = setTimeout(() => child.kill('SIGKILL'), 5000)
    await exited
    clearTimeout(patience)
  })

  return new Promise((resolve, reject) => {
    child.once('message', resolve)
    child.once('error', reject)
    exited.then((status) => reject(new Error(`${basename(script.pathname)} ended with ${status}`)))
  })
}
