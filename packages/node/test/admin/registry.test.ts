import { spawnSync } from 'node:child_process'
import { AggregatorRegistry, Counter, Registry } from 'prom-client'
import { expect, test } from 'vitest'
import { eventually, nodesPerTest } from '../support/cluster.ts'
import { request, WITH_HTTP } from '../support/http.ts'

const nodes = nodesPerTest()
const namesIn = (registry) => registry.getMetricsAsArray().map(({ name }) => name)

function appRegistry(contentType = Registry.PROMETHEUS_CONTENT_TYPE) {
  const registry = new Registry(contentType)
  new Counter({ name: 'app_requests_total', help: 'Requests.', registers: [registry] })
  return registry
}

test("a member's metrics join the app's, with no httpPort, until it closes", async () => {
  const registry = appRegistry()
  registry.setDefaultLabels({ app: 'shop' })
  const node = await nodes.start('a', { registry })
  await node.table('t').fetch('k', () => 1)
  await node.table('t').get('k')
  registry.resetMetrics()
  const text = await registry.metrics()
  expect(text).toContain('covey_hits_total{table="t",app="shop"} 1\n')
  expect(text).toContain('covey_ready{app="shop"} 1\n')
  expect(spawnSync('promtool', ['check', 'metrics'], { input: text, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  })
  await node.close()
  expect(namesIn(registry)).toEqual(['app_requests_total'])
})

test("OpenMetrics names a counter once, and /metrics keeps its format and shows nothing of the app's", async () => {
  const registry = appRegistry(Registry.OPENMETRICS_CONTENT_TYPE)
  const node = await nodes.start('a', { registry, ...WITH_HTTP })
  await node.table('t').get('k')
  expect(await registry.metrics()).toContain('# TYPE covey_misses counter\ncovey_misses_total{table="t"} 1\n')
  const { body } = await request(node, '/metrics')
  expect(body).toContain('# TYPE covey_misses_total counter\ncovey_misses_total{table="t"} 1\n')
  expect(body).not.toContain('app_requests')
  await node.close()
  expect(namesIn(registry)).toEqual(['app_requests'])
})

test("workers' registries can be aggregated", async () => {
  const registries = [new Registry(), new Registry()]
  const a = await nodes.start('a', { registry: registries[0] })
  const b = await nodes.join('b', a, { registry: registries[1] })
  await b.settled()
  for (const node of [a, b]) await node.table('t').set('k', 1)
  const parts = await Promise.all(registries.map((registry) => registry.getMetricsAsJSON()))
  const text = await AggregatorRegistry.aggregate(parts).metrics()
  expect(text).toContain('covey_writes_total{table="t"} 2\n')
  expect(text).toContain('covey_members{status="alive"} 2\n')
  expect(text).toContain('covey_operation_duration_seconds_count{kind="write"} 2\n')
})

test("a client's counts go on rising after it has reported them", async () => {
  const registry = appRegistry()
  const node = await nodes.start('a')
  const client = await nodes.connect(node, { registry })
  await client.table('t').get('k')
  await eventually(async () => (await node.table('t').stats()).misses).toBe(1)
  await client.table('t').get('k')
  const text = await registry.metrics()
  expect(text).toContain('covey_misses_total{table="t"} 2\n')
  expect(text).toContain('covey_operation_duration_seconds_count{kind="read"} 2\n')
  expect(text).toContain('covey_members{status="alive"} 1\n')
  expect(text).not.toContain('covey_entries')
  await client.close()
  expect(namesIn(registry)).toEqual(['app_requests_total'])
})

test('a registry that is taken, or is none, is refused, and a failed start leaves nothing in it', async () => {
  const registry = appRegistry()
  const node = await nodes.start('a', { registry })
  const before = namesIn(registry)
  const taken = { code: 'INVALID_OPTION', message: expect.stringContaining('a registry of its own') }
  await expect(nodes.start('b', { registry })).rejects.toMatchObject(taken)
  await expect(nodes.connect(node, { registry, lazy: true })).rejects.toMatchObject(taken)
  expect(namesIn(registry)).toEqual(before)
  await expect(nodes.start('b', { registry: {} })).rejects.toThrow(
    'registry must be a Registry of prom-client',
  )

  const other = new Registry()
  await expect(nodes.join('b', node, { registry: other, cluster: 'other' })).rejects.toThrow('cluster name')
  await expect(nodes.connect(node, { registry: other, cluster: 'other' })).rejects.toThrow('cluster name')
  expect(namesIn(other)).toEqual([])
})
