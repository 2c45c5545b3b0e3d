import dns from 'node:dns/promises'
import { Server, Socket } from 'node:net'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createNetwork, dial, SECRET } from '../support/grpc-rig.ts'

const OFF_LOOPBACK = ['0.0.0.0', '::', '192.0.2.1', 'peer.invalid']
const PERMITS = [{ secret: SECRET }, { insecure: true }]

// Every way out is stubbed, so that nothing leaves this process even if the guard is broken.
beforeEach(() => {
  vi.spyOn(dns, 'lookup').mockResolvedValue([{ address: '192.0.2.1', family: 4 }])
  vi.spyOn(Socket.prototype, 'connect').mockImplementation(function () {
    return this.destroy(Object.assign(new Error('stubbed connect'), { code: 'EHOSTUNREACH' }))
  })
  vi.spyOn(Server.prototype, 'listen').mockImplementation(() => {
    throw new Error('stubbed listen')
  })
})
afterEach(() => vi.restoreAllMocks())

const refusal = expect.stringMatching(/not loopback.*secret.*tls.*insecure/)

test.each(OFF_LOOPBACK)('will not listen on %s unprotected', async (host) => {
  await expect((await createNetwork()).listen({ host, port: 0 }, vi.fn())).rejects.toMatchObject({
    code: 'INVALID_OPTION',
    message: refusal,
  })
  expect(dns.lookup).not.toHaveBeenCalled()
  expect(Server.prototype.listen).not.toHaveBeenCalled()
})

test.each(OFF_LOOPBACK)('will not dial %s unprotected, nor look it up', async (host) => {
  const end = await dial(host === '::' ? '[::]:7400' : `${host}:7400`)
  expect(await end.closed()).toEqual({ reason: 'unauthenticated', message: refusal })
  expect(dns.lookup).not.toHaveBeenCalled()
  expect(Socket.prototype.connect).not.toHaveBeenCalled()
})

test('does not trust a localhost that resolves elsewhere', async () => {
  expect((await (await dial('localhost:7400')).closed()).message).toEqual(refusal)
  await expect((await createNetwork()).listen({ host: 'localhost', port: 0 }, vi.fn())).rejects.toThrow(
    'not loopback',
  )
  expect(Socket.prototype.connect).not.toHaveBeenCalled()
})

test.each(PERMITS)('%j opens the way off loopback', async (security) => {
  const network = await createNetwork(security)
  await expect(network.listen({ host: '0.0.0.0', port: 0 }, vi.fn())).rejects.toThrow('stubbed listen')
  expect(await (await dial('peer.invalid:7400', security)).closed()).toEqual({
    reason: 'unreachable',
    message: expect.stringContaining('stubbed connect'),
  })
})

test('a name that does not resolve is unreachable', async () => {
  dns.lookup.mockRejectedValue(new Error('getaddrinfo ENOTFOUND'))
  expect(await (await dial('peer.invalid:7400', { insecure: true })).closed()).toEqual({
    reason: 'unreachable',
    message: expect.stringContaining('ENOTFOUND'),
  })
})
