import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { Program } from '../../src/index.ts'

const CLI = fileURLToPath(new URL('../../../dist/cli.mjs', import.meta.url))

/** A member that `covey start` runs, and one connection to its Redis port. Replies must be single lines of text. */
export async function startWithRedisPort(name, seed) {
  const flags = ['--name', name, '--port', '0', '--join', seed.address, '--resp-port', '0']
  const program = new Program([process.execPath, CLI, 'start', ...flags])
  await program.printed('"msg":"ready"')
  const socket = connect(Number(/"respAddress":"127\.0\.0\.1:(\d+)"/.exec(program.output)[1]), '127.0.0.1')
  await once(socket.setNoDelay(true), 'connect')
  const lines = createInterface({ input: socket })[Symbol.asyncIterator]()
  const nextLine = async () => (await lines.next()).value

  async function reply() {
    const line = await nextLine()
    if (line.startsWith('-')) throw new Error(line)
    if (line.startsWith('$')) return line === '$-1' ? undefined : nextLine()
    return line.slice(1)
  }

  return {
    /** Sends the command for every key in one pipeline. */
    async onEach(keys, command, ...args) {
      socket.write(keys.map((key) => `${[command, key, ...args].join(' ')}\r\n`).join(''))
      const replies = []
      while (replies.length < keys.length) replies.push(await reply())
      return replies
    },
    stop() {
      socket.destroy()
      return program.kill()
    },
  }
}
