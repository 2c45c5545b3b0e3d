import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Host } from './network.ts'
import { Program } from './program.ts'
import { until } from './until.ts'

interface NameServerOptions {
  /** Default: loopback. */
  host?: Host
  port?: number
  /** Further flags, such as `--srv-host`. */
  flags?: string[]
}

/** dnsmasq, with no server behind it: every name that it was not given is missing. */
export class NameServer {
  readonly program: Program
  readonly #folder = mkdtempSync(join(tmpdir(), 'covey-dns-'))
  readonly #hosts = join(this.#folder, 'hosts')
  #listing = Promise.resolve()

  static async start(options: NameServerOptions): Promise<NameServer> {
    const server = new NameServer(options)
    await server.program.printed(`read ${server.#hosts}`)
    return server
  }

  private constructor({ host, port = 53, flags = [] }: NameServerOptions) {
    writeFileSync(this.#hosts, '')
    const alone = ['--no-daemon', '--conf-file=/dev/null', '--no-resolv', '--no-hosts', '--local=/#/']
    const where = host ? [] : ['--listen-address=127.0.0.1', '--bind-interfaces']
    this.program = new Program(
      [
        'dnsmasq',
        ...alone,
        ...where,
        `--port=${port}`,
        `--addn-hosts=${this.#hosts}`,
        '--log-queries',
        ...flags,
      ],
      { host },
    )
  }

  /** Replaces all A and AAAA records. */
  list(ipsByName: Record<string, readonly string[]>): Promise<void> {
    const lines = Object.entries(ipsByName).flatMap(([name, ips]) => ips.map((ip) => `${ip} ${name}\n`))
    const loads = () => this.program.output.split(`read ${this.#hosts}`).length
    this.#listing = this.#listing.then(async () => {
      const before = loads()
      writeFileSync(`${this.#hosts}.new`, lines.join(''))
      renameSync(`${this.#hosts}.new`, this.#hosts)
      this.program.kill('SIGHUP')
      await until('dnsmasq has its new records', async () => loads() > before)
    })
    return this.#listing
  }

  async stop(): Promise<void> {
    await this.#listing
    await this.program.kill()
    rmSync(this.#folder, { recursive: true, force: true })
  }
}
