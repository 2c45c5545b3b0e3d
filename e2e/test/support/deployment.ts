import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { ReleaseCommands } from '../../src/child/release.ts'
import { Driver, Program, SECRET } from '../../src/index.ts'

const entry = new URL('../../src/child/release.ts', import.meta.url)

/** A process that runs `release`, and ends with the test. */
export async function processOf(release) {
  const driver = await Driver.spawn<ReleaseCommands>(entry)
  onTestFinished(() => driver.kill())
  await driver.remote.use(release.folder)
  return { release, run: driver.remote, kill: () => driver.kill() }
}

/** Members and clients of any releases in one cluster on loopback. Each opens `tables`: name → [kind, options]. */
export class Deployment {
  /** Eldest first, so the first is the coordinator. */
  members = []
  clients = []
  /** Every member that was ever started. */
  started = []
  #tables
  #common = { cluster: randomUUID(), secret: SECRET }

  constructor(tables) {
    this.#tables = tables
  }

  get callers() {
    return [...this.members, ...this.clients]
  }

  async addMember(name, release, options = {}, spawned = processOf(release)) {
    const process = await spawned
    const settings = { ...this.#common, name, port: 0, seeds: this.#seeds, ...options }
    const member = { ...process, name, address: await process.run.createNode(settings) }
    this.started.push(member)
    await this.#openTables(member)
    this.members.push(member)
    return member
  }

  async addClient(release) {
    const client = { ...(await processOf(release)), name: `client of ${release.version}` }
    await client.run.connect({ ...this.#common, seeds: this.#seeds })
    await this.#openTables(client)
    this.clients.push(client)
    return client
  }

  /** With `close`, operations that the member has been sent still finish. */
  async remove(member, how: 'close' | 'kill' = 'close') {
    this.members = this.members.filter((other) => other !== member)
    // Compat 0.1: its `close` fails a `fetch` that has yet to learn of its miss.
    if (how === 'close' && member.release.version === '0.1.0') await member.run.finishFetches()
    if (how === 'close') await member.run.onNode('close')
    else await member.kill()
  }

  /** Runs the command of `release` against a member, and resolves to its output. */
  command(release, member, ...args) {
    const env = { COVEY_SECRET: SECRET, COVEY_NODE: member.address }
    return new Program([process.execPath, join(release.folder, 'dist/cli.mjs'), ...args], { env }).succeeded()
  }

  get #seeds() {
    return this.members.map(({ address }) => address)
  }

  #openTables({ run }) {
    return Promise.all(
      Object.entries(this.#tables).map(([name, [kind, options]]) => run.open(kind, name, options)),
    )
  }
}
