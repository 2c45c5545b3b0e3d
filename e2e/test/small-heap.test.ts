import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { Program } from '../src/program.ts'

function start(script, heapMib, ...args) {
  const file = fileURLToPath(new URL(`scripts/${script}`, import.meta.url))
  const program = new Program([
    process.execPath,
    '--expose-gc',
    `--max-old-space-size=${heapMib}`,
    file,
    ...args.map(String),
  ])
  onTestFinished(() => program.kill())
  return program
}

test.for([
  [208, 'small'],
  [208, 'large'],
  [208, 'atomic'],
  [96, 'small'],
])(
  'with a heap of %i MB, a full cache and a stuck peer, an app survives a flood of %s calls',
  { timeout: 300_000 },
  async ([heapMib, kind]) => {
    const cluster = randomUUID()
    const peer = start('small-heap.mjs', heapMib, cluster)
    await peer.printed('is ready')
    const app = start('small-heap.mjs', heapMib, cluster, kind, peer.output.split(' ')[0], peer.pid)
    const { codes, after } = JSON.parse(await app.succeeded())
    expect(codes).toContain('OVERLOADED')
    expect(after).toBe(1)
  },
)

test('a log with more entries than fit the heap opens, and keeps what maxMemory allows', {
  timeout: 300_000,
}, async () => {
  const folder = await mkdtemp(join(tmpdir(), 'covey-'))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  expect(Number(await start('long-log.mjs', 2_048, folder, 60_000).succeeded())).toBe(60_000)
  const kept = Number(await start('long-log.mjs', 96, folder, 0).succeeded())
  expect(kept).toBeGreaterThan(5_000)
  expect(kept).toBeLessThan(12_000)
})

test('two members with 2,000 tables fit a heap of 96 MB', { timeout: 300_000 }, async () => {
  const { bytesPerCopy, ...found } = JSON.parse(await start('many-tables.mjs', 96).succeeded())
  expect(found).toEqual({ tables: 2_000, value: 'value' })
  expect(bytesPerCopy).toBeLessThan(20_000)
})
