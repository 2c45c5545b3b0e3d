import { randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { Program } from '../src/program.ts'

function start(script, heapMib, ...args) {
  const file = fileURLToPath(new URL(`scripts/${script}`, import.meta.url))
  const program = new Program([process.execPath, `--max-old-space-size=${heapMib}`, file, ...args.map(String)])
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
