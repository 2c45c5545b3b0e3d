// What someone without the secret gets from a running cluster, and from a capture of its port.
import { randomBytes } from 'node:crypto'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Network, Program, SECRET } from '../src/index.ts'
import { testNetwork } from './support/cluster.ts'
import { covey, membersAt, runOn, startOn } from './support/hosts.ts'

const obstacle = Network.obstacle() ?? Program.obstacle('unshare', 'tcpdump')
if (obstacle) process.stderr.write(`Skipping the tests of the secret: ${obstacle}\n`)

const STRANGER = fileURLToPath(new URL('scripts/stranger.mjs', import.meta.url))

async function capture(host) {
  const folder = mkdtempSync(join(tmpdir(), 'covey-capture-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'port.pcap')
  const flags = ['-n', '-U', '--immediate-mode', '-Z', 'root', '-i', 'eth0', '-w', file]
  await runOn(host, ['tcpdump', ...flags, 'tcp port 7400']).printed('listening on')
  return () => readFileSync(file, 'latin1')
}

describe.runIf(!obstacle)('in network namespaces', () => {
  test.each([
    ['hides keys and values behind a secret', { COVEY_SECRET: SECRET }, false],
    ['shows them with insecure', { COVEY_INSECURE: 'true' }, true],
  ])('a capture of the port %s', async (_name, env, visible) => {
    const network = testNetwork()
    const [a, b] = [network.addHost(), network.addHost()]
    const [table, handedOff, written, value] = Array.from({ length: 4 }, () =>
      randomBytes(12).toString('hex'),
    )
    const captured = await capture(a)
    const set = (host, key) => covey(host, ['set', key, value, '--table', table], env).succeeded()

    // The command talks to its own host, so only what members send each other is captured.
    await startOn(a, ['--host', '0.0.0.0'], env)
    await set(a, handedOff)
    await startOn(b, ['--host', '0.0.0.0', '--join', `${a.ip}:7400`], env)
    await set(b, written)
    // Packets are captured in order, so the earlier ones are in the file once this is.
    const marker = `require('net').connect(7400, '${a.ip}').end('end of capture').on('error', () => {})`
    await runOn(b, [process.execPath, '-e', marker]).succeeded()
    await expect.poll(() => captured().includes('end of capture')).toBe(true)

    const seen = [table, handedOff, written, value].map((text) => captured().includes(text))
    expect(seen).toEqual(Array(4).fill(visible))
    expect(captured()).not.toContain(SECRET)
  })

  test('without the secret nobody reads, writes, joins or calls, or keeps a connection', async () => {
    const network = testNetwork()
    const [host, outside] = [network.addHost(), network.addHost()]
    const address = `${host.ip}:7400`
    await startOn(host, ['--host', '0.0.0.0'])
    await covey(host, ['set', 'k', 'private']).succeeded()

    const stranger = runOn(outside, [process.execPath, STRANGER, host.ip], {})
    for (const env of [{ COVEY_SECRET: 'the secret of another cluster' }, { COVEY_INSECURE: 'true' }]) {
      const commands = ['get k', 'set k changed', 'multicall ping'].map((command) =>
        covey(outside, [...command.split(' '), '--node', address], env),
      )
      for (const command of commands) {
        expect([await command.ended, command.output]).toEqual([3, expect.stringContaining('UNAUTHENTICATED')])
      }
    }
    expect(JSON.parse(await stranger.succeeded())).toEqual({
      members: ['UNAUTHENTICATED', 'UNAUTHENTICATED'],
      clients: ['UNAUTHENTICATED', 'UNAUTHENTICATED'],
      idle: 'dropped',
      trickling: 'dropped',
      garbage: 'dropped',
      oversizedHandshake: 'dropped',
      endlessPlainHttp2: 'dropped',
    })
    expect(await covey(host, ['get', 'k']).succeeded()).toBe('private\n')
    expect(await membersAt(host)).toEqual([address])
  })
})
