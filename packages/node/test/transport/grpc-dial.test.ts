import { createServer as createHttpServer } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import { createServer } from 'node:net'
import { describe, expect, test, vi } from 'vitest'
import { MAX_FRAME_BYTES } from '../../src/transport/channels/network.ts'
import { DIAL_TIMEOUT_MS } from '../../src/transport/grpc/limits.ts'
import {
  createNetwork,
  dial,
  dialFrom,
  fakeTimeouts,
  host,
  listen,
  MODES,
  stallEventLoop,
  until,
  withEachDriver,
} from '../support/grpc-rig.ts'

withEachDriver(() => {
  describe.each(MODES)('a %s dial', (_mode, security) => {
    test('is refused where nothing listens', async () => {
      const server = await listen(security)
      await server.network.close()
      expect(await (await dial(server.address, security)).closed()).toEqual({
        reason: 'refused',
        message: `nothing listens at ${server.address}`,
      })
    })

    test('finds a silent peer unreachable, and hangs up', async () => {
      fakeTimeouts()
      const silent = await host(createServer((socket) => socket.resume()))
      const end = await dial(silent.address, security)
      const socket = await until(() => silent.sockets[0])
      vi.advanceTimersByTime(DIAL_TIMEOUT_MS)
      expect(await end.closed()).toEqual({
        reason: 'unreachable',
        message: expect.stringContaining('no answer'),
      })
      await until(() => socket.destroyed)
    })

    test('tells a web server from a node', async () => {
      const end = await dial((await host(createHttpServer())).address, security)
      expect(await end.closed()).toEqual({
        reason: 'broken',
        message: expect.stringContaining('not answer as a Covey node'),
      })
    })
  })

  test('reaches localhost by name', async () => {
    const end = await dial(`localhost:${(await listen()).port}`)
    await expect(end.roundTrip()).resolves.toBeUndefined()
  })

  test('does not blame the peer for a stall of its own', async () => {
    const end = await dial((await listen()).address)
    stallEventLoop(DIAL_TIMEOUT_MS + 100)
    await expect(end.roundTrip()).resolves.toBeUndefined()
  })

  test('breaks when the peer announces an oversize frame', async () => {
    const prefix = Buffer.alloc(5)
    prefix.writeUInt32BE(MAX_FRAME_BYTES + 1, 1)
    const peer = createHttp2Server().on('stream', (stream) => {
      stream.on('error', () => {}).respond({ 'content-type': 'application/grpc' })
      stream.write(prefix)
    })
    expect(await (await dial((await host(peer)).address)).closed()).toEqual({
      reason: 'broken',
      message: expect.stringContaining('a frame of more than'),
    })
  })

  test.each([
    ['another gRPC service', { 'content-type': 'application/grpc', 'grpc-status': '12' }, 'UNIMPLEMENTED'],
    ['an HTTP/2 web server', { 'content-type': 'text/html' }, 'it does not speak gRPC'],
  ])('tells %s from a node', async (_name, headers, evidence) => {
    const peer = createHttp2Server().on('stream', (stream) => {
      stream.on('error', () => {}).respond(headers, { endStream: 'grpc-status' in headers })
    })
    expect((await (await dial((await host(peer)).address)).closed()).message).toContain(evidence)
  })

  test('reports a malformed address, but not from inside dial', async () => {
    const end = dialFrom(await createNetwork(), 'no port')
    expect(end.failures).toEqual([])
    expect((await end.closed()).reason).toBe('unreachable')
  })

  test('breaks on a network that is closed', async () => {
    const { network, address } = await listen()
    await network.close()
    expect(await dialFrom(network, address).closed()).toEqual({
      reason: 'broken',
      message: 'the network is closed',
    })
  })

  test('does not deliver a failure that was on its way when the network closed', async () => {
    const network = await createNetwork()
    const end = dialFrom(network, 'no port')
    await new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)))
    await network.close()
    await new Promise(setImmediate)
    expect(end.failures).toEqual([])
  })
})
