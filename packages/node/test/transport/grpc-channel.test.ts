import { randomBytes } from 'node:crypto'
import { describe, expect, test, vi } from 'vitest'
import { Frame } from '../../src/base/generated/covey/v1/peer.ts'
import { MAX_FRAME_BYTES } from '../../src/transport/channels/network.ts'
import {
  createNetwork,
  dial,
  dialFrom,
  fakeTimeouts,
  LOOPBACK,
  listen,
  MODES,
  numbered,
  relay,
  until,
  withEachDriver,
} from '../support/grpc-rig.ts'

const MIB = 1024 * 1024

function frameOfSize(bytes: number): Frame {
  const overheadBytes = Frame.encode(numbered(1, new Uint8Array(4 * MIB))).finish().length - 4 * MIB
  return numbered(1, new Uint8Array(bytes - overheadBytes))
}

function explode(): never {
  throw new Error('a bug')
}

withEachDriver(
  () => {
    describe.each(MODES)('a %s channel', { timeout: 30_000 }, (_mode, security) => {
      test('carries frames in order, those sent while connecting too', async () => {
        const end = await dial((await listen(security)).address, security)
        const ids = Array.from({ length: 5_000 }, (_, id) => id)
        for (const id of ids) end.channel.send(numbered(id))
        await until(() => end.frames.length === ids.length)
        expect(end.ids).toEqual(ids)
      })

      test('carries an empty frame', async () => {
        const end = await dial((await listen(security)).address, security)
        end.channel.send({})
        expect(await until(() => end.frames[0])).toEqual({})
      })

      test('takes a frame as it was when sent, and gives bytes as a plain Uint8Array', async () => {
        const end = await dial((await listen(security)).address, security)
        const bytes = randomBytes(20_000)
        const original = Uint8Array.from(bytes)
        end.channel.send(numbered(1, bytes))
        bytes.fill(0)
        expect((await until(() => end.frames[0])).command?.args).toStrictEqual(original)
      })

      test('carries the largest frame in both directions at once', async () => {
        const server = await listen(security, () => {})
        const end = await dial(server.address, security)
        end.channel.send(numbered(0))
        const far = await server.first()
        const largest = frameOfSize(MAX_FRAME_BYTES)
        end.channel.send(largest)
        far.channel.send(largest)
        await until(() => (end.frames.length === 1 && far.frames.length === 2) || end.failures[0])
        expect(end.failures).toEqual([])
        expect(end.frames[0]?.command?.args.length).toBe(largest.command?.args.length)
      })

      test('breaks on sending a larger frame, but not from inside send', async () => {
        const end = await dial((await listen(security)).address, security)
        end.channel.send(frameOfSize(MAX_FRAME_BYTES + 1))
        expect(end.failures).toEqual([])
        expect(await end.closed()).toEqual({ reason: 'broken', message: expect.stringContaining('limit') })
      })

      test('counts queued bytes, and reports when they have drained', async () => {
        const server = await listen(security, () => {})
        const end = await dial(server.address, security)
        end.channel.send(numbered(0))
        for (const sender of [end, await server.first()]) {
          await until(() => sender.channel.queuedBytes === 0)
          sender.drains = 0
          for (let id = 0; id < 40; id++) sender.channel.send(numbered(id, new Uint8Array(100_000)))
          expect(sender.channel.queuedBytes).toBeGreaterThan(4_000_000)
          expect(sender.channel.queuedBytes).toBeLessThan(4_001_000)
          await until(() => sender.drains > 0)
          expect([sender.drains, sender.channel.queuedBytes]).toEqual([1, 0])
        }
      })

      test('delivers what the acceptor sends right before closing, while the dialler keeps sending', async () => {
        const server = await listen(security, (_frame, channel) => {
          for (const id of [1, 2, 3]) channel.send(numbered(id))
          channel.close()
        })
        const network = await createNetwork(security)
        for (let round = 0; round < 10; round++) {
          const end = dialFrom(network, server.address)
          const chatter = setInterval(() => end.channel.send(numbered(0, new Uint8Array(50_000))))
          const failure = await end.closed().finally(() => clearInterval(chatter))
          expect(failure).toEqual({ reason: 'broken', message: `${server.address} closed the connection` })
          expect(end.ids).toEqual([1, 2, 3])
        }
        expect(server.accepted.every((far) => far.frames.length === 1 && far.failures.length === 0)).toBe(
          true,
        )
      })

      test.each(['open', 'connecting'])(
        'delivers what the dialler sends before closing when %s',
        async (when) => {
          const server = await listen(security)
          const end = await dial(server.address, security)
          if (when === 'open') await end.roundTrip()
          const framesBefore = end.frames.length
          end.channel.send(numbered(7))
          end.channel.close()
          end.channel.send(numbered(8))
          const far = await server.first()
          expect((await far.closed()).reason).toBe('broken')
          expect(far.ids.at(-1)).toBe(7)
          expect([end.frames.length, end.failures]).toEqual([framesBefore, []])
        },
      )

      test.each(['dialler', 'acceptor'])(
        'delivers the last frame when the %s closes its network',
        async (who) => {
          const server = await listen(security, () => {})
          const network = await createNetwork(security)
          const near = dialFrom(network, server.address)
          near.channel.send(numbered(0))
          const far = await server.first()
          const [closer, other] = who === 'dialler' ? [near, far] : [far, near]
          closer.channel.send(numbered(7, new Uint8Array(MIB)))
          await (who === 'dialler' ? network : server.network).close()
          await other.closed()
          expect([other.ids.at(-1), closer.failures]).toEqual([7, []])
        },
      )

      test('closes without waiting for a peer that has gone silent', async () => {
        const server = await listen(security)
        const path = await relay(server.port)
        const network = await createNetwork(security)
        const end = dialFrom(network, path.address)
        await end.roundTrip()
        path.cut()
        end.channel.send(numbered(1, new Uint8Array(20 * MIB)))
        await Promise.all([network.close(), server.network.close()])
        expect(await until(() => path.sockets[0]?.destroyed)).toBe(true)
      })

      test('keeps counting queued bytes while the other end takes none', async () => {
        const path = await relay((await listen(security)).port)
        const end = await dial(path.address, security)
        await end.roundTrip()
        path.cut()
        const bytesBefore = path.sockets[0].bytesRead
        for (let id = 0; id < 100; id++) end.channel.send(numbered(id, new Uint8Array(10_000)))
        await until(() => path.sockets[0].bytesRead > bytesBefore + 5_000)
        expect(end.channel.queuedBytes).toBeGreaterThan(900_000)
      })

      test.each(['dialler', 'acceptor'])('holds the sender back while the %s is paused', async (who) => {
        const server = await listen(security, () => {})
        const near = await dial(server.address, security)
        near.channel.send(numbered(0))
        const far = await server.first()
        const [reader, sender] = who === 'dialler' ? [near, far] : [far, near]
        reader.frames.length = 0
        reader.channel.pause()
        const ids = Array.from({ length: 20 }, (_, id) => id)
        for (const id of ids) sender.channel.send(numbered(id, new Uint8Array(50_000)))
        // A second channel measures the wait: it carries twice as much in the meantime.
        const other = await dial((await listen(security)).address, security)
        other.channel.send(numbered(0, new Uint8Array(2 * MIB)))
        await until(() => other.frames[0])
        expect(reader.frames.length).toBeLessThan(2)
        expect(sender.channel.queuedBytes).toBeGreaterThan(700_000)
        reader.channel.resume()
        await until(() => reader.frames.length === ids.length)
        expect(reader.ids).toEqual(ids)
      })

      test('stays open while pings are answered', async () => {
        fakeTimeouts()
        const end = await dial((await listen(security)).address, security)
        for (let second = 0; second < 15; second++) {
          await end.roundTrip()
          vi.advanceTimersByTime(1_000)
        }
        await expect(end.roundTrip()).resolves.toBeUndefined()
      })

      test('breaks at both ends when the path goes dead', async () => {
        fakeTimeouts()
        const server = await listen(security)
        const path = await relay(server.port)
        const end = await dial(path.address, security)
        await end.roundTrip()
        path.cut()
        vi.advanceTimersByTime(10_000)
        expect((await end.closed()).reason).toBe('broken')
        expect((await server.accepted[0].closed()).reason).toBe('broken')
        expect(server.rejections).toEqual([])
      })

      test('is one connection of its own, and is not reconnected', async () => {
        const path = await relay((await listen(security)).port)
        const network = await createNetwork(security)
        const [first, second] = [dialFrom(network, path.address), dialFrom(network, path.address)]
        await Promise.all([first.roundTrip(), second.roundTrip()])
        path.sockets[0]?.resetAndDestroy()
        expect((await first.closed()).reason).toBe('broken')
        await second.roundTrip()
        expect([path.sockets.length, first.failures.length]).toEqual([2, 1])
      })

      test.each(['onFrame', 'onDrain'] as const)(
        'breaks when %s throws, even if onClose does',
        async (event) => {
          const end = await dial((await listen(security)).address, security)
          end[event] = explode
          end.onClose = (failure) => end.failures.push(failure) && explode()
          end.channel.send(numbered(1))
          expect(await end.closed()).toEqual({ reason: 'broken', message: expect.stringContaining('a bug') })
        },
      )

      test('breaks at both ends when the accepting handler throws', async () => {
        const server = await listen(security, explode)
        const end = await dial(server.address, security)
        end.channel.send(numbered(1))
        expect((await end.closed()).reason).toBe('broken')
        expect((await (await server.first()).closed()).message).toContain('a bug')
      })

      test('breaks when the acceptor itself throws', async () => {
        const { port } = await (await createNetwork(security)).listen(LOOPBACK, explode)
        const end = await dial(`127.0.0.1:${port}`, security)
        end.channel.send(numbered(1))
        expect((await end.closed()).reason).toBe('broken')
      })
    })
  },
  { mixed: true },
)
