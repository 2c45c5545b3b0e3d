import { type ChildProcess, spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { CoveyError } from '@covey/node'

/** A `covey start` in a process of its own, which never outlives this one. */
export class NodeProcess {
  readonly name: string
  /** Resolves to where the node listens. */
  readonly ready: Promise<{ address: string; httpAddress?: string }>
  readonly #child: ChildProcess
  readonly #exited: Promise<unknown>

  constructor(name: string, secret: string, seeds: string[], withPage: boolean) {
    this.name = name
    // The user's settings are meant for some real cluster, which the demo must not join.
    const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !key.startsWith('COVEY_')))
    const self = [...process.execArgv, ...process.argv.slice(1, 2)]
    const flags = ['--name', name, '--host', '127.0.0.1', '--port', '0', '--join', seeds.join()]
    if (withPage) flags.push('--http-port', '0')
    // The channel carries nothing. It closes however this process dies, and the node then leaves.
    const child = spawn(process.execPath, [...self, 'start', ...flags], {
      env: { ...env, COVEY_SECRET: secret },
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    })
    this.#child = child
    this.#exited = new Promise((resolve) => child.once('exit', resolve).on('error', resolve))
    this.ready = new Promise((resolve, reject) => {
      this.#exited.then(() => reject(new CoveyError('UNAVAILABLE', `node ${name} did not start`)))
      if (child.stdout === null) return
      createInterface({ input: child.stdout }).on('line', (line) => {
        if (line.includes('"msg":"ready"')) resolve(JSON.parse(line))
      })
    })
  }

  get pid(): number | undefined {
    return this.#child.pid
  }

  get running(): boolean {
    return this.#child.exitCode === null && this.#child.signalCode === null
  }

  async kill(): Promise<void> {
    this.#child.kill('SIGKILL')
    await this.#exited
  }
}
