import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import {
  cleanUp,
  covey,
  launch,
  silentServer,
  startNode,
  temporaryFile,
  temporaryFolder,
} from './support/processes.ts'

afterAll(cleanUp)

const portOf = ({ output }) => /"respAddress":"127\.0\.0\.1:(\d+)"/.exec(output.stdout)[1]
const redisCli = async (node, ...args) =>
  (await launch('redis-cli', ['-h', '127.0.0.1', '-p', portOf(node), ...args]).ended).stdout.trim()

test('SIGTERM loses no command that was answered, and the node hands its keys on', async () => {
  const a = await startNode(['--resp-port', '0'], { COVEY_RESP_PASSWORD: 'pw' })
  const b = await startNode(['--join', a.address], { COVEY_RESP_PORT: '0' })
  expect(await redisCli(a, 'get', 'n')).toContain('NOAUTH')

  const socket = connect(portOf(b), '127.0.0.1').setEncoding('latin1')
  let replies = ''
  socket.on('data', (text) => {
    replies += text
  })
  socket.write('INCR n\r\n'.repeat(300))
  await once(socket, 'data')
  b.child.kill('SIGTERM')
  await once(socket, 'close')
  expect(replies).toBe(Array.from({ length: 300 }, (_, n) => `:${n + 1}\r\n`).join(''))
  expect((await b.ended).code).toBe(0)
  expect(await redisCli(a, '-a', 'pw', 'get', 'n')).toBe('300')
})

test('a config file gives the password and TLS, and binary keys survive an export', async () => {
  const config = 'respPort: 0\nrespPasswordFile: password\nrespTlsCert: cert\nrespTlsKey: key\n'
  const folder = temporaryFolder({ 'covey.yaml': config, password: 'pw\n' })
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert'
  await launch('openssl', request.split(' '), { cwd: folder }).ended
  const node = await startNode(['--config', join(folder, 'covey.yaml')])
  const call = (...args) =>
    redisCli(node, '--tls', '--cacert', join(folder, 'cert'), '-a', 'pw', '--quoted-input', ...args)
  const file = join(folder, 'entries.jsonl')
  expect(await call('set', '"\\xff\\x00"', 'kept')).toBe('OK')
  await node.run('export', file)
  expect(await call('flushall')).toBe('OK')
  await node.run('import', file)
  expect(await call('get', '"\\xff\\x00"')).toBe('kept')
})

test('settings that are unsafe or cannot work stop the node', async () => {
  const secret = 'a secret that is long enough for a cluster'
  const start = (args, env) => covey(['start', '--port', '0', '--resp-port', '0', ...args], env)
  const cases = [
    [start(['--resp-host', '0.0.0.0', '--insecure']), 'COVEY_RESP_PASSWORD'],
    [start([], { COVEY_SECRET: secret, COVEY_RESP_PASSWORD: secret }), "cluster's secret"],
    [start(['--resp-tls-cert', temporaryFile('cert', '')]), '--resp-tls-key'],
    [start(['--resp-port', (await silentServer()).port]), 'ADDRESS_IN_USE'],
  ]
  for (const [ended, cause] of cases) {
    const { code, stderr } = await ended
    expect([code > 0, stderr]).toEqual([true, expect.stringContaining(cause)])
  }
})
