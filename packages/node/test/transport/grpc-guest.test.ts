import { execFile } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { host, OTHER_SECRET, SECRET } from '../support/grpc-rig.ts'

const IMPORTS = `
  const { GrpcNetwork } = await import('${new URL('../../src/transport/grpc/grpc-network.ts', import.meta.url)}')
  const { createCredentials } = await import('${new URL('../../src/transport/security/credentials.ts', import.meta.url)}')
  const create = async (security) => new GrpcNetwork(await createCredentials(security))
  const echo = (channel) => ({ onFrame: (frame) => channel.send(frame), onClose() {} })
  const LOOPBACK = { host: '127.0.0.1', port: 0 }
`

/** Rejects unless the process ends by itself, with status 0. */
async function run(script, env = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'covey-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const file = join(folder, 'app.mjs')
  await writeFile(file, script)
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--import', 'tsx', file], {
    cwd: new URL('../..', import.meta.url),
    env,
    timeout: 20_000,
  })
  return { ...JSON.parse(stdout), stderr }
}

const BREAK_INTERNALS = `
  const { createRequire } = await import('node:module')
  const transport = createRequire('${import.meta.url}')('@grpc/grpc-js/build/src/transport.js')
  transport.Http2SubchannelConnector.prototype.createSession = (_socket, _address, _options) => new Promise(() => {})
`

test.each([
  ['quick', ''],
  ['fallback', BREAK_INTERNALS],
])(
  'the %s driver uses no proxy, prints nothing, adds no global and leaves no handle',
  async (driver, setUp) => {
    const proxy = await host(createServer())
    const silent = await host(createServer())
    const url = `http://${proxy.address}`
    const outcome = await run(
      `
    import { once } from 'node:events'
    import { connect } from 'node:net'
    const globals = () => [globalThis, Reflect, Object.prototype, Symbol].flatMap(Reflect.ownKeys)
    const handles = () => process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind))
    const globalsBefore = globals()
    ${setUp}
    ${IMPORTS}
    const securities = [{}, { secret: '${SECRET}' }, { secret: '${OTHER_SECRET}' }]
    const networks = await Promise.all(securities.map(create))
    const answers = []
    const strangers = []
    for (const server of networks) {
      const { port } = await server.listen(LOOPBACK, echo)
      for (const bytes of ['', 'noise', '\\x16', 'PRI * HTTP/2.0']) {
        const socket = connect(port, '127.0.0.1').on('error', () => {}).resume()
        strangers.push(new Promise((resolve) => socket.on('close', resolve)))
        await once(socket, 'connect')
        socket.write(bytes)
      }
      for (const client of networks) {
        answers.push(await new Promise((resolve) => {
          const handler = { onFrame: () => resolve('echo'), onClose: ({ reason }) => resolve(reason) }
          client.dial('127.0.0.1:' + port, handler).send({})
        }))
      }
    }
    for (const network of networks) network.dial('${silent.address}', { onFrame() {}, onClose() {} }).send({})
    await Promise.all([...networks.map((network) => network.close()), ...strangers])
    // Node lists a closed handle until the end of that turn of the event loop.
    await new Promise(setImmediate)
    const newGlobals = globals().filter((key) => !globalsBefore.includes(key)).map(String)
    const driver = (await networks[0].fallbackWarning) ? 'fallback' : 'quick'
    console.log(JSON.stringify({ driver, answers, newGlobals, handles: handles() }))
    `,
      { http_proxy: url, https_proxy: url, grpc_proxy: url },
    )
    const no = 'unauthenticated'
    expect(outcome).toEqual({
      driver,
      answers: ['echo', no, no, no, 'echo', no, no, no, 'echo'],
      newGlobals: [],
      handles: [],
      stderr: '',
    })
    expect(proxy.sockets).toEqual([])
  },
)

test('workers of node:cluster that ask for port 0 get a port each', { timeout: 30_000 }, async () => {
  const { ports, stderr } = await run(`
    import cluster from 'node:cluster'
    import { once } from 'node:events'
    if (cluster.isPrimary) {
      const workers = [cluster.fork(), cluster.fork()]
      const ports = await Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]))
      console.log(JSON.stringify({ ports }))
      for (const worker of workers) worker.send('close')
    } else {
      ${IMPORTS}
      const network = await create({})
      process.send((await network.listen(LOOPBACK, echo)).port)
      await once(process, 'message')
      await network.close()
      cluster.worker.disconnect()
    }
  `)
  expect([new Set(ports).size, stderr]).toEqual([2, ''])
})
