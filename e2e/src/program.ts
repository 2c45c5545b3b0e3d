import { type ChildProcess, type SpawnOptions, spawn, spawnSync } from 'node:child_process'
import { onExit } from './cleanup.ts'
import type { Host } from './network.ts'
import { until } from './until.ts'

/** Any command, with its output kept. It ends with this process at the latest. */
export class Program {
  /** Both streams, as they arrived. */
  output = ''
  running = true
  /** The exit status, or the signal. */
  readonly ended: Promise<number | string>
  readonly #child: ChildProcess

  /** Names the commands that are not installed, if any are not. */
  static obstacle(...commands: string[]): string | undefined {
    const missing = commands.filter((name) => spawnSync('sh', ['-c', 'command -v "$0"', name]).status !== 0)
    return missing.length > 0 ? `not installed: ${missing.join(', ')}` : undefined
  }

  constructor(
    command: readonly string[],
    { host, ...options }: SpawnOptions & { host?: Host | undefined } = {},
  ) {
    // `ip netns exec` replaces itself with the command, so signals reach it directly.
    const [file = '', ...args] = host ? ['ip', 'netns', 'exec', host.namespace, ...command] : command
    const child = spawn(file, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options })
    const forget = onExit(() => child.kill('SIGKILL'))
    this.#child = child
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text) => {
        this.output += text
      })
    }
    this.ended = new Promise<number | string>((resolve) => {
      child.once('close', (status, signal) => resolve(status ?? String(signal)))
      child.once('error', ({ message }) => resolve(message))
    }).finally(() => {
      this.running = false
      forget()
    })
  }

  get pid(): number | undefined {
    return this.#child.pid
  }

  /** Its output, once it has ended well. */
  async succeeded(): Promise<string> {
    const status = await this.ended
    if (status !== 0)
      throw new Error(`${this.#child.spawnargs.join(' ')} ended with ${status}:\n${this.output}`)
    return this.output
  }

  async printed(text: string): Promise<void> {
    await until(`${text} is printed`, async () => this.output.includes(text) || !this.running).catch(() => {})
    if (!this.output.includes(text)) throw new Error(`${text} was not printed:\n${this.output}`)
  }

  kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | string> {
    this.#child.kill(signal)
    return this.ended
  }
}
