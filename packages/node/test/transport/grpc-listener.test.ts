import { once } from 'node:events'
import { connect } from 'node:http2'
import { createServer } from 'node:net'
import { describe, expect, test, vi } from 'vitest'
import { PeerService } from '../../src/base/generated/covey/v1/peer.ts'
import { MAX_FRAME_BYTES } from '../../src/transport/channels/network.ts'
import { FIRST_FRAME_TIMEOUT_MS, MAX_PENDING_CONNECTIONS } from '../../src/transport/grpc/limits.ts'
import { createCredentials } from '../../src/transport/security/credentials.ts'
import {
  createNetwork,
  dial,
  fakeTimeouts,
  host,
  LOOPBACK,
  listen,
  MODES,
  rawSocket,
  until,
  withEachDriver,
} from '../support/grpc-rig.ts'

const PREFACE = 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'

/** A member's connection without our dialler, which would refuse to send what these tests need. */
async function rawSession(port, security) {
  const { tls } = await createCredentials(security)
  const plain = rawSocket(port).pause()
  await once(plain, 'connect')
  const socket = tls?.connect(plain) ?? plain
  if (tls) await once(socket, 'secureConnect')
  return socket.on('error', () => {})
}

async function rawStream(port, security) {
  const socket = await rawSession(port, security)
  const session = connect(`http://127.0.0.1:${port}`, { createConnection: () => socket }).on(
    'error',
    () => {},
  )
  const headers = {
    ':method': 'POST',
    ':path': PeerService.exchange.path,
    'content-type': 'application/grpc',
  }
  return session
    .request(headers)
    .on('error', () => {})
    .resume()
}

function message(length, ...bytes) {
  const prefixed = Buffer.of(0, 0, 0, 0, 0, ...bytes)
  prefixed.writeUInt32BE(length, 1)
  return prefixed
}

withEachDriver(() => {
  describe.each(MODES)('a %s listener', (_mode, security) => {
    async function expectServing(server) {
      await (await dial(server.address, security)).roundTrip()
      expect(server.rejections).toHaveLength(1)
    }

    test.each([
      ['binary noise', Buffer.alloc(1000, 0xfe), /neither TLS nor HTTP\/2/],
      ['an HTTP/1 request', 'POST / HTTP/1.1\r\n\r\n', /neither TLS nor HTTP\/2/],
      ['a broken TLS greeting', Buffer.alloc(1000, 0x16), /TLS/],
    ])('drops %s, says who sent it, and serves on', async (_name, bytes, cause) => {
      const server = await listen(security)
      const socket = rawSocket(server.port)
      await once(socket, 'connect')
      const peer = `127.0.0.1:${socket.localPort}`
      socket.write(bytes)
      await until(() => socket.destroyed)
      expect(server.rejections).toEqual([{ peer, cause: expect.stringMatching(cause) }])
      await expectServing(server)
    })

    test('drops malformed HTTP/2, and serves on', async () => {
      const server = await listen(security)
      const socket = (await rawSession(server.port, security)).resume()
      socket.write(`${PREFACE}${'\0'.repeat(100)}`)
      expect(await server.rejected()).toBe('it sent malformed HTTP/2')
      await until(() => socket.destroyed)
      await expectServing(server)
    })

    test.each([
      ['an oversize first frame', [message(MAX_FRAME_BYTES + 1)], 'a frame of more than'],
      ['an oversize later frame', [message(0), message(MAX_FRAME_BYTES + 1)], 'a frame of more than'],
      ['a frame that cannot be decoded', [message(2, 0xff, 0xff)], 'cannot be decoded'],
    ])('drops %s, and serves on', async (_name, messages, cause) => {
      const server = await listen(security)
      const stream = await rawStream(server.port, security)
      for (const [index, bytes] of messages.entries()) {
        if (index > 0) await server.first()
        stream.write(bytes)
      }
      expect(await server.rejected()).toContain(cause)
      await until(() => stream.destroyed)
      for (const far of server.accepted) expect((await far.closed()).message).toContain(cause)
      await expectServing(server)
    })

    test('drops those that send no frame in time, and keeps those that did', async () => {
      fakeTimeouts()
      const server = await listen(security)
      const mute = rawSocket(server.port)
      const frameless = await rawStream(server.port, security)
      await once(frameless, 'response')
      const member = await dial(server.address, security)
      await member.roundTrip()
      vi.advanceTimersByTime(FIRST_FRAME_TIMEOUT_MS)
      await until(() => mute.destroyed && frameless.destroyed)
      expect(server.rejections.map(({ cause }) => cause)).toEqual(
        Array(2).fill('it sent no frame within 5 s'),
      )
      await member.roundTrip()
      expect(server.accepted).toHaveLength(1)
    })

    test('reports neither a port probe, nor a member that leaves, nor its own close', async () => {
      const server = await listen(security)
      await once(rawSocket(server.port).end(), 'close')
      const idle = rawSocket(server.port)
      const member = await dial(server.address, security)
      await member.roundTrip()
      member.channel.close()
      await server.accepted[0].closed()
      await server.network.close()
      await until(() => idle.destroyed)
      expect(server.rejections).toEqual([])
    })
  })

  test('a crowd of idlers loses its oldest, and locks no member out', async () => {
    const server = await listen()
    const oldest = rawSocket(server.port)
    for (let count = 1; count < MAX_PENDING_CONNECTIONS; count++)
      await once(rawSocket(server.port), 'connect')
    await (await dial(server.address)).roundTrip()
    await until(() => oldest.destroyed)
    expect(await server.rejected()).toContain('the oldest')
  })

  test('survives an onRejected that throws', async () => {
    const onRejected = vi.fn(() => {
      throw new Error('a bug')
    })
    const { port } = await (await createNetwork()).listen(LOOPBACK, vi.fn(), onRejected)
    for (const socket of [rawSocket(port), rawSocket(port)]) socket.write('noise')
    await vi.waitFor(() => expect(onRejected).toHaveBeenCalledTimes(2))
  })

  test('a taken port is ADDRESS_IN_USE, and the network can try another', async () => {
    const { port } = await host(createServer())
    const network = await createNetwork()
    await expect(network.listen({ ...LOOPBACK, port }, vi.fn())).rejects.toMatchObject({
      code: 'ADDRESS_IN_USE',
      message: expect.stringContaining(`127.0.0.1:${port}`),
    })
    expect((await network.listen(LOOPBACK, vi.fn())).advertisedHost).toBe('127.0.0.1')
  })

  test('frees its port on close', async () => {
    const { network, port } = await listen()
    await network.close()
    expect((await (await createNetwork()).listen({ ...LOOPBACK, port }, vi.fn())).port).toBe(port)
  })

  test('does not start listening once the network is closed', async () => {
    const network = await createNetwork()
    const listening = network.listen(LOOPBACK, vi.fn())
    network.close()
    await expect(listening).rejects.toMatchObject({ code: 'CLOSED' })
  })
})
