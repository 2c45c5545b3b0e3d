import { spawnSync } from 'node:child_process'
import { beforeAll, expect, test } from 'vitest'
import { LatencyHistogram } from '../../src/admin/status/latency.ts'
import { eventually, keysUpTo, nodesPerSuite, pairsOf } from '../support/cluster.ts'
import { metricsOf, request, WITH_HTTP } from '../support/http.ts'

const nodes = nodesPerSuite()
let a: Awaited<ReturnType<typeof nodes.start>>
let b: typeof a

beforeAll(async () => {
  ;[a, b] = await nodes.form('ab', { maxMemory: '64mb', ...WITH_HTTP })
})

test("they count this member's work, and go on counting after reset()", async () => {
  const table = a.table('users', { maxEntries: 10, eviction: 'lru' })
  for (const key of keysUpTo(15)) await table.set(key, 'value')
  await table.getMany(['k14', 'k13', 'absent'])
  await table.fetch('loaded', () => 1)
  await a.call('b', 'ping')
  const metrics = await metricsOf(a)
  const own = (await table.stats()).members.a
  expect(metrics).toMatchObject({
    'hits_total{table="users"}': 2,
    'misses_total{table="users"}': 2,
    'writes_total{table="users"}': own.writes,
    'loads_total{table="users"}': 1,
    'evictions_total{table="users"}': 6,
    'entries{table="users"}': 10,
    'table_bytes{table="users"}': own.bytes,
    'operation_duration_seconds_count{kind="write"}': 15,
    'operation_duration_seconds_count{kind="call"}': 1,
    'members{status="alive"}': 2,
    memory_limit_bytes: 64 * 2 ** 20,
    replication_lag_seconds: 0,
    ready: 1,
  })
  expect(metrics.memory_used_bytes).toBeGreaterThanOrEqual(own.bytes)
  expect(Math.abs(metrics.clock_offset_seconds)).toBeLessThan(5)
  expect(await metricsOf(b)).toMatchObject({ 'hits_total{table="users"}': 0, 'entries{table="users"}': 10 })

  await table.reset({ only: ['stats'] })
  await table.get('k14')
  expect(await metricsOf(a)).toMatchObject({
    'hits_total{table="users"}': 3,
    'evictions_total{table="users"}': 6,
  })
})

test('they pass promtool whatever tables are named, and a dropped table leaves no series', async () => {
  const names = ['a"} 1\ncovey_forged 1', 'back\\slash\\', '__proto__', 'naïve 🐦\r\0']
  for (const name of names) await a.table(name).setMany(pairsOf(['secret-key'], 'secret-value'))
  const { body, headers } = await request(a, '/metrics')
  const check = spawnSync('promtool', ['check', 'metrics'], { input: body, encoding: 'utf8' })
  expect(check).toMatchObject({ status: 0, stdout: '', stderr: '' })
  expect(headers['content-type']).toMatch(/^text\/plain; version=0.0.4/)
  expect(body).toContain('covey_entries{table="a\\"} 1\\ncovey_forged 1"} 1\n')
  expect(body).toContain('covey_entries{table="__proto__"} 1\n')
  expect(body).not.toMatch(/^covey_forged|secret-/m)

  await a.dropTable('__proto__')
  expect((await request(a, '/metrics')).body).not.toContain('__proto__')
})

test('they show a split, its heal and a warning', async () => {
  await a.disconnect('b')
  await eventually(() => metricsOf(a)).toMatchObject({ members_lost_total: 1, 'members{status="alive"}': 1 })
  for (const node of [a, b]) {
    node.on('heal', () => Promise.reject(new Error('a careless listener')))
    await node.table('users').set('changed', node.name)
  }
  await a.connect(b.address)
  const both = await Promise.all([a, b].map(metricsOf))
  const sum = (series) => both[0][series] + both[1][series]
  expect(['kept', 'fresh', 'merged'].map((outcome) => sum(`heals_total{outcome="${outcome}"}`))).toEqual([
    1, 1, 0,
  ])
  expect(sum('heal_dropped_entries_total')).toBe(1)
  expect(sum('warnings_total{code="INTERNAL"}')).toBe(2)
})

test('a latency on a bound falls in that bucket, and buckets add up', () => {
  const histogram = new LatencyHistogram()
  for (const elapsedMs of [1, 1.5, 60_000]) histogram.observe('read', elapsedMs)
  const reads = histogram.values().filter(({ labels }) => labels.kind === 'read')
  expect(
    Object.fromEntries(reads.map(({ labels, metricName, value }) => [labels.le ?? metricName, value])),
  ).toMatchObject({
    0.0005: 0,
    0.001: 1,
    0.0025: 2,
    10: 2,
    '+Inf': 3,
    covey_operation_duration_seconds_sum: 60.0025,
    covey_operation_duration_seconds_count: 3,
  })
})
