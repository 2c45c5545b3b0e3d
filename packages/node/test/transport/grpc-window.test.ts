import { describe, expect, onTestFinished, test } from 'vitest'
import { DelayingProxy } from '../../../../e2e/src/delaying-proxy.ts'
import { MAX_WINDOW_BYTES } from '../../src/transport/grpc/flow-window.ts'
import { dial, listen, MODES, numbered, until, withEachDriver } from '../support/grpc-rig.ts'

const KIB = 1024
const MIB = 1024 * KIB

function sendMebibytes({ channel }, count) {
  for (let id = 0; id < count; id++) channel.send(numbered(id, new Uint8Array(MIB)))
}

async function deliver(sender, reader, mebibytes) {
  reader.frames.length = 0
  sendMebibytes(sender, mebibytes)
  await until(() => reader.frames.length === mebibytes)
}

async function connected(server, address, security) {
  const near = await dial(address, security)
  near.channel.send(numbered(0))
  return [near, await server.first()]
}

withEachDriver(
  () => {
    test('either end can have far more than 64 KiB on its way', { timeout: 60_000 }, async () => {
      const server = await listen({}, () => {})
      const proxy = await DelayingProxy.start(10, server.port)
      onTestFinished(() => proxy.close())
      const { address, peakBytes } = proxy
      const [near, far] = await connected(server, address, {})
      for (const [sender, reader, direction] of [
        [near, far, 'out'],
        [far, near, 'back'],
        [near, far, 'out'],
      ]) {
        peakBytes[direction] = 0
        while (peakBytes[direction] < 200 * KIB) await deliver(sender, reader, 2)
        expect(peakBytes[direction]).toBeLessThan(MAX_WINDOW_BYTES + 64 * KIB)
      }
    })

    describe.each(MODES)('a %s channel whose windows have widened', { timeout: 60_000 }, (_, security) => {
      async function widened() {
        const server = await listen(security, () => {})
        const [near, far] = await connected(server, server.address, security)
        await deliver(near, far, 8)
        await deliver(far, near, 8)
        near.frames.length = far.frames.length = 0
        return [near, far]
      }

      test('carries floods in both directions at once', async () => {
        const ends = await widened()
        for (const end of ends) sendMebibytes(end, 32)
        await until(() => ends.every(({ frames, failures }) => frames.length === 32 || failures[0]))
        for (const end of ends) expect([end.failures, end.ids]).toEqual([[], [...Array(32).keys()]])
      })

      test('lets no more than one window out to an end that does not read', async () => {
        const [reader, sender] = await widened()
        reader.channel.pause()
        sendMebibytes(sender, 8)
        // The other direction measures the wait.
        await deliver(reader, sender, 8)
        expect(reader.frames).toEqual([])
        expect(sender.channel.queuedBytes).toBeGreaterThanOrEqual(8 * MIB - MAX_WINDOW_BYTES)
        reader.channel.resume()
        await until(() => reader.frames.length === 8)
      })
    })
  },
  { mixed: true },
)
