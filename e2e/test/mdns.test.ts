import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Network, Program, SECRET } from '../src/index.ts'
import { testNetwork } from './support/cluster.ts'
import { covey, membersAt, runOn, startOn } from './support/hosts.ts'

const obstacle = Network.obstacle() ?? Program.obstacle('unshare')
if (obstacle) process.stderr.write(`Skipping the tests of mDNS: ${obstacle}\n`)

const script = (name) => fileURLToPath(new URL(`scripts/${name}.mjs`, import.meta.url))
const addressesOf = (hosts) => hosts.map(({ ip }) => `${ip}:7400`)

describe.runIf(!obstacle)('in network namespaces', () => {
  test('three hosts form a cluster with --mdns alone, beside other clusters and a noisy device', async () => {
    const network = testNetwork()
    const add = (count) => Array.from({ length: count }, () => network.addHost())
    const [ours, named, [secretive, device]] = [add(3), add(2), add(2)]
    const noise = runOn(device, [process.execPath, script('noisy-device'), device.ip])
    await noise.printed('sending')

    const otherSecret = { COVEY_SECRET: 'the secret of another cluster' }
    const programs = await Promise.all([
      ...ours.map((host) => startOn(host, ['--mdns'])),
      ...named.map((host) => startOn(host, ['--mdns', '--cluster', 'second'])),
      startOn(secretive, ['--mdns', '--discovery-timeout', '1s'], otherSecret),
    ])
    await expect.poll(() => membersAt(ours[0])).toEqual(addressesOf(ours))
    await expect.poll(() => membersAt(named[0])).toEqual(addressesOf(named))
    await programs[5].printed('not joining')
    expect(await membersAt(secretive, [], otherSecret)).toEqual(addressesOf([secretive]))

    await covey(ours[0], ['set', 'k', 'v']).succeeded()
    const reads = [ours[2], named[1]].map((host) => covey(host, ['get', 'k']).ended)
    expect(await Promise.all(reads)).toEqual([0, 1])
    // Clusters with different names never dial each other. With one name and two secrets, each says so once.
    const refusals = programs.map(({ output }) => output.split('not joining').length - 1)
    expect([refusals.slice(3, 5), Math.max(...refusals)]).toEqual([[0, 0], 1])
    expect(noise.output).toContain('cluster=')
    expect(noise.output).not.toMatch(/second|known to every/)
  })

  test('a bundled app finds nodes on its own machine, prints nothing else, and tells the LAN nothing', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'covey-bundle-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const outfile = join(folder, 'app.cjs')
    await build({ entryPoints: [script('mdns-app')], bundle: true, platform: 'node', outfile })
    const network = testNetwork()
    const [host, device] = [network.addHost(), network.addHost()]
    const noise = runOn(device, [process.execPath, script('noisy-device'), device.ip])
    await noise.printed('sending')

    const output = await runOn(host, [process.execPath, outfile, '{}']).succeeded()
    expect(JSON.parse(output)).toEqual({ members: ['a', 'b'], warnings: [] })
    expect(noise.output).toBe('sending\n')
  })

  test('a host that cannot multicast gets a warning and a node', async () => {
    const options = JSON.stringify({ secret: SECRET, discoveryTimeout: 200 })
    // A new namespace has no network at all, not even loopback.
    const app = new Program(['unshare', '--net', process.execPath, script('mdns-app'), options])
    const { members, warnings } = JSON.parse(await app.succeeded())
    expect([members, warnings[0]]).toEqual([['b'], expect.stringContaining('cannot use multicast')])
  })

  test('a node that started with its link down finds the cluster once it is up', async () => {
    const network = testNetwork()
    const hosts = [network.addHost(), network.addHost()]
    const setLink = (state) => runOn(hosts[0], ['ip', 'link', 'set', 'eth0', state]).succeeded()
    await setLink('down')
    const flags = ({ ip }) => ['--mdns', '--advertise', `${ip}:7400`]
    await Promise.all(hosts.map((host) => startOn(host, flags(host))))
    await setLink('up')
    await expect.poll(() => membersAt(hosts[0])).toEqual(addressesOf(hosts))
  })
})
