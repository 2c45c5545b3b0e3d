import { type ChildProcess, spawn } from 'node:child_process'
import { bundle } from './bundle.ts'
import { onExit } from './cleanup.ts'
import type { Remote, Reply, Request } from './protocol.ts'

/** Drives one child process over IPC. Commands begin in the order they are sent, and may overlap. */
export class Driver<Offered> {
  readonly remote = new Proxy({} as Remote<Offered>, {
    // With a `then`, anything that holds these commands would pass for a promise.
    get: (_, name) =>
      typeof name === 'string' && name !== 'then'
        ? (...args: unknown[]) => this.#send(name, args)
        : undefined,
  })
  readonly #child: ChildProcess
  readonly #ended: Promise<void>
  readonly #pending = new Map<number, (reply: Reply) => void>()
  #nextId = 0

  static async spawn<Offered>(entry: URL, namespace?: string): Promise<Driver<Offered>> {
    const args = ['--expose-gc', await bundle(entry)]
    // `ip netns exec` replaces itself with the command, so signals and IPC reach Node directly.
    return namespace
      ? new Driver('ip', ['netns', 'exec', namespace, process.execPath, ...args])
      : new Driver(process.execPath, args)
  }

  private constructor(command: string, args: string[]) {
    const child = spawn(command, args, {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
      serialization: 'advanced',
    })
    const forget = onExit(() => child.kill('SIGKILL'))
    this.#child = child
    child.on('message', (reply: Reply) => this.#settle(reply))
    this.#ended = new Promise((resolve) => {
      const end = (cause: unknown) => {
        forget()
        for (const id of this.#pending.keys()) this.#fail(id, cause)
        resolve()
      }
      child.once('exit', (status, signal) => end(signal ?? `exit status ${status}`))
      child.once('error', end)
    })
  }

  pause(): void {
    this.#child.kill('SIGSTOP')
  }

  resume(): void {
    this.#child.kill('SIGCONT')
  }

  kill(signal: 'SIGKILL' | 'SIGTERM' = 'SIGKILL'): Promise<void> {
    this.#child.kill(signal)
    return this.#ended
  }

  #send(command: string, args: unknown[]): Promise<unknown> {
    const request: Request = { id: this.#nextId++, command, args }
    return new Promise((resolve, reject) => {
      this.#pending.set(request.id, ({ result, error }) => {
        if (!error) resolve(result)
        else reject(Object.assign(new Error(`${command}: ${error.message}`), { code: error.code }))
      })
      this.#child.send(request, (error) => error && this.#fail(request.id, error))
    })
  }

  #settle(reply: Reply): void {
    this.#pending.get(reply.id)?.(reply)
    this.#pending.delete(reply.id)
  }

  #fail(id: number, cause: unknown): void {
    this.#settle({ id, error: { code: 'PROCESS_ENDED', message: `the process ended: ${cause}` } })
  }
}
