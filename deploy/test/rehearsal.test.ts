// No Kubernetes runs here. These tests run the rendered manifests, on the files that the Dockerfile ships, in
// network namespaces.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Network, Program, SECRET } from '@covey/e2e'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { buildImage } from './support/image.ts'
import { Kube } from './support/kube.ts'
import { render, renderOverlay, workloadOf } from './support/render.ts'

const obstacle =
  Network.obstacle() ?? Program.obstacle('kubectl', 'dnsmasq', 'unshare', 'nsenter', 'setpriv', 'redis-cli')
if (obstacle) process.stderr.write(`Skipping the rehearsal of Kubernetes: ${obstacle}\n`)

const PASSWORD = 'known-to-redis-clients'
const releaseOf = (resources, namespace = 'shop') => ({
  resources,
  namespace,
  secret: { secret: `${SECRET}\n`, password: `${PASSWORD}\n` },
})
const allReady = (expect, pods) =>
  expect.poll(() => pods.filter(({ ready }) => !ready).map(({ name }) => name)).toEqual([])
const covey = (pod, ...args) => pod.container.exec(['covey', ...args])
const addressesOf = (pods) => pods.map(({ ip }) => `${ip.includes(':') ? `[${ip}]` : ip}:7400`)

async function membersOf(pod) {
  return JSON.parse(await covey(pod, 'members', '--json').succeeded()).map(({ address }) => address)
}

async function metric(pod, series) {
  const { body } = await pod.get('http', '/metrics')
  return Number(
    body
      .split('\n')
      .find((line) => line.startsWith(`covey_${series} `))
      ?.split(' ')[1],
  )
}

/** A pod that runs `scripts/client.mjs`, with the members' Secret. */
function runClient(kube, release) {
  const { securityContext, volumes, containers } = workloadOf(release.resources).spec.template.spec
  const data = { 'client.mjs': readFileSync(new URL('scripts/client.mjs', import.meta.url), 'utf8') }
  const container = {
    command: ['node', '/app/example/client.mjs'],
    volumeMounts: [...containers[0].volumeMounts, { name: 'code', mountPath: '/app/example' }],
  }
  const code = { name: 'code', configMap: { name: 'client-code' } }
  const spec = { securityContext, volumes: [...volumes, code], containers: [container] }
  const resources = [...release.resources, { kind: 'ConfigMap', metadata: code.configMap, data }]
  return kube.run({ ...release, resources }, 'client', { template: { metadata: { labels: {} }, spec } })
}

describe.runIf(!obstacle).concurrent('a rehearsal', () => {
  let folder: string
  let image: object
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'covey-image-'))
    image = buildImage(folder)
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  test('of the StatefulSet: a start before DNS, a rolling update under load, and a reused IP', async (context) => {
    const { expect } = context
    const kube = await Kube.start(context, image)
    const release = releaseOf(render('.'))

    let thaw = kube.freezeDns()
    const pods = kube.runAll(release)
    for (const pod of pods) {
      await expect.poll(() => kube.nameServer.program.output).toContain(`covey-peers from ${pod.ip}\n`)
      expect([(await pod.get('http', '/healthz')).status, (await pod.get('http', '/readyz')).status]).toEqual(
        [200, 503],
      )
    }
    await thaw()
    await allReady(expect, pods)
    await expect.poll(() => membersOf(pods[0])).toEqual(addressesOf(pods))
    const listed = JSON.parse(await covey(pods[0], 'members', '--json').succeeded())
    expect(listed.map(({ zone }) => zone)).toEqual(['node-0', 'node-1', 'node-0'])

    const client = runClient(kube, release)
    const loadAdvances = async () => {
      const before = client.log.length
      await expect.poll(() => client.log.slice(before)).toContain('progress')
    }
    await loadAdvances()

    // The same manifests and the same secret, in another namespace.
    const neighbour = releaseOf(release.resources, 'staging')
    let stranger: object
    for (const ordinal of [2, 1, 0]) {
      const old = pods[ordinal]
      // For the last pod, DNS goes on listing the old IP, which meanwhile passes to the other cluster.
      if (ordinal === 0) thaw = kube.freezeDns()
      expect(await old.terminate()).toBe(0)
      if (ordinal === 0) {
        stranger = kube.run(neighbour, old.name, { formerPod: old })
        await expect.poll(async () => (await stranger.get('http', '/healthz')).status).toBe(200)
      }
      pods[ordinal] = kube.run(release, old.name)
      await allReady(expect, [pods[ordinal]])
    }
    await expect.poll(() => pods[0].log).toContain(`not joining ${stranger.ip}:7400`)
    await thaw()
    await allReady(expect, [...pods, stranger])

    await loadAdvances()
    expect(await client.terminate()).toBe(0)
    expect(JSON.parse(client.log.trim().split('\n').at(-1))).toEqual({ failures: [] })
    expect(await membersOf(pods[0])).toEqual(addressesOf(pods))
    expect(await membersOf(stranger)).toEqual(addressesOf([stranger]))
    expect(await covey(stranger, 'get', 'kept:1', '--table', 'load').ended).toBe(1)
    for (const pod of pods) expect(await metric(pod, 'members_lost_total')).toBe(0)
    expect(kube.failedProbes).toEqual([])
  })

  test('of one pod: unprivileged, read-only, sized by its memory limit, and with a Redis port', async (context) => {
    const { expect } = context
    const kube = await Kube.start(context, image)
    const release = releaseOf(renderOverlay({ components: ['redis'] }))
    const { template } = workloadOf(release.resources).spec
    template.spec.containers[0].resources.limits.memory = '3Gi'
    const pod = kube.run(release, 'covey-0')
    await allReady(expect, [pod])

    const ofProcess = (file) => readFileSync(`/proc/${pod.container.pid}/${file}`, 'utf8')
    expect(await metric(pod, 'memory_limit_bytes')).toBe(768 * 2 ** 20)
    expect(ofProcess('environ')).toContain('NODE_OPTIONS=--max-old-space-size=2048 ')
    expect(ofProcess('status')).toMatch(/Uid:\t1000\t[\s\S]*CapEff:\t0+\n/)
    const touch = pod.container.exec(['touch', '/app/file'])
    expect([await touch.ended, touch.output]).toEqual([1, expect.stringContaining('Read-only')])
    expect(pod.log).not.toContain('"warn"')

    const redis = (...args) => pod.container.exec(['redis-cli', '-h', 'covey', ...args, 'ping']).succeeded()
    await kube.publish()
    expect(await redis()).toContain('NOAUTH')
    expect(await redis('--no-auth-warning', '-a', PASSWORD)).toBe('PONG\n')

    const start = (...variables) => pod.container.exec(['env', ...variables, 'covey', 'start', '--port', '0'])
    for (const [refused, cause] of [
      [start('-u', 'COVEY_SECRET_FILE'), 'will not listen on 0.0.0.0 unprotected'],
      [start('MEMORY_LIMIT_MIB=1Gi'), 'MEMORY_LIMIT_MIB must be a whole number'],
    ]) {
      expect([await refused.ended, refused.output]).toEqual([2, expect.stringContaining(cause)])
    }
  })

  test('of volumes, on IPv6 alone: all pods end at once, and return on new IPs with every entry', async (context) => {
    const { expect } = context
    const kube = await Kube.start(context, image, { ipv6: true })
    const release = releaseOf(renderOverlay({ components: ['persistent', 'ipv6'] }))
    const before = kube.runAll(release)
    await allReady(expect, before)
    await expect.poll(() => membersOf(before[0])).toEqual(addressesOf(before))
    const fill = 'seq 200 | sed "s/.*/{\\"key\\":\\"&\\",\\"value\\":1}/" | covey import -'
    await before[0].container.exec(['sh', '-c', fill]).succeeded()
    expect(await Promise.all(before.map((pod) => pod.terminate()))).toEqual([0, 0, 0])

    const after = kube.runAll(release)
    await allReady(expect, after)
    const keys = () => covey(after[1], 'keys', '--node', addressesOf(after)[2]).succeeded()
    await expect.poll(async () => (await keys()).trim().split('\n').length).toBe(200)
    await expect.poll(() => membersOf(after[0])).toEqual(addressesOf(after))
  })

  test('of the Deployment: its pods share a count while every one is replaced', async (context) => {
    const { expect } = context
    const kube = await Kube.start(context, image)
    const release = releaseOf(render('embedded'))
    const old = kube.runAll(release, 2)
    await allReady(expect, old)
    for (const pod of old)
      await expect
        .poll(async () => (await pod.get('covey-http', '/metrics')).body)
        .toContain('covey_members{status="alive"} 2')

    const answers = []
    let updating = true
    const visit = async () => {
      while (updating) {
        const pods = kube.endpoints(release, 'visits')
        answers.push((await pods[answers.length % pods.length].get('web', '/page')).body)
        await new Promise((resolve) => setTimeout(resolve, 50))
      }
    }
    const update = async () => {
      // A Deployment does not wait for an old pod to end before it starts the next.
      const ends = []
      for (const pod of old) {
        await allReady(expect, [kube.run(release, `${pod.name}-next`)])
        ends.push(pod.terminate())
      }
      expect(await Promise.all(ends)).toEqual([0, 0])
    }
    await Promise.all([visit(), update().finally(() => (updating = false))])
    expect(answers).toEqual(answers.map((_, index) => `${index + 1}\n`))
    expect([answers.length > 10, kube.failedProbes]).toEqual([true, []])
  })
})
