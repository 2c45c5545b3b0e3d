import { X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:tls'
import { inspect } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createCredentials } from '../../src/transport/security/credentials.ts'
import { checkSecrets } from '../../src/transport/security/secret.ts'
import { certificatesFromSecrets } from '../../src/transport/security/secret-certificates.ts'
import {
  dial,
  listen,
  numbered,
  OTHER_SECRET,
  rawSocket,
  relay,
  SECRET,
  until,
  withEachDriver,
} from '../support/grpc-rig.ts'

test('a secret gives everyone the same P-256 authority, and each a leaf of its own', async () => {
  const [ours, theirs] = [await certificatesFromSecrets([SECRET]), await certificatesFromSecrets([SECRET])]
  const authority = new X509Certificate(ours.ca)
  const leaf = new X509Certificate(theirs.cert)
  expect(authority.publicKey.asymmetricKeyDetails).toEqual({ namedCurve: 'prime256v1' })
  expect([leaf.verify(authority.publicKey), leaf.ca, ours.key === theirs.key]).toEqual([true, false, false])
  // The name is a digest of the key. If it changes, earlier releases are locked out.
  expect(authority.subject).toMatchInlineSnapshot(`"CN=Covey cluster 50e055850cb2fda5"`)
})

test.each(['1970-01-01', '2999-01-01'])('certificates made in %s are valid at any time', async (date) => {
  vi.setSystemTime(date)
  onTestFinished(() => void vi.useRealTimers())
  const { ca, cert } = await certificatesFromSecrets([SECRET])
  for (const { validFrom, validTo } of [new X509Certificate(ca), new X509Certificate(cert)]) {
    expect([validFrom, validTo]).toEqual(['Jan  1 00:00:00 1960 GMT', 'Dec 31 23:59:59 9999 GMT'])
  }
})

withEachDriver(() => {
  test.each([
    ['is hidden by a secret', { secret: SECRET }, false],
    ['is hidden by a secret with insecure set', { secret: SECRET, insecure: true }, false],
    ['is readable with no secret', {}, true],
  ])('a frame on the wire %s', async (_name, security, visible) => {
    const path = await relay((await listen({ ...security })).port)
    const end = await dial(path.address, { ...security })
    end.channel.send(numbered(1, Buffer.from('a private value')))
    await until(() => end.frames[0])
    expect(Buffer.concat(path.carried).includes('a private value')).toBe(visible)
  })

  test.each([
    ['another secret', SECRET, OTHER_SECRET, 'does not have the same secret', 'the same secret'],
    ['no secret', SECRET, undefined, 'has a secret or tls option, and this end has not', 'it has no secret'],
    ['a secret that the listener lacks', undefined, SECRET, 'has no secret or tls option', 'this end has no'],
    ['the new secret first too early', SECRET, [OTHER_SECRET, SECRET], 'the first secret', 'the same secret'],
    [
      'only the old secret too late',
      [OTHER_SECRET, SECRET],
      SECRET,
      'does not have the same secret',
      'the same secret',
    ],
  ])(
    'a dialler with %s is unauthenticated, and both ends say why',
    async (_name, far, near, message, cause) => {
      const server = await listen({ secret: far })
      const end = await dial(server.address, { secret: near })
      end.channel.send(numbered(1))
      expect(await end.closed()).toEqual({
        reason: 'unauthenticated',
        message: expect.stringContaining(message),
      })
      expect(await server.rejected()).toContain(cause)
      expect([server.accepted, server.rejections.length]).toEqual([[], 1])
    },
  )

  test('each step of a rotation connects with the next, whichever dials', async () => {
    const lists = [[SECRET], [SECRET, OTHER_SECRET], [OTHER_SECRET, SECRET], [OTHER_SECRET]]
    const steps = lists.map((secret) => ({ secret }))
    for (const [near, far] of [
      [0, 1],
      [1, 0],
      [1, 2],
      [2, 1],
      [2, 3],
      [3, 2],
    ]) {
      const end = await dial((await listen(steps[far])).address, steps[near])
      await expect(end.roundTrip()).resolves.toBeUndefined()
    }
  })

  test.each([
    ['no certificate', {}, 'it showed no certificate'],
    ['TLS 1.2', { maxVersion: 'TLSv1.2' }, 'the TLS handshake failed with ERR_SSL_UNSUPPORTED_PROTOCOL'],
  ])('a client with %s is rejected', async (_name, options, cause) => {
    const server = await listen({ secret: SECRET })
    const socket = rawSocket(server.port).pause()
    await once(socket, 'connect')
    connect({ socket, rejectUnauthorized: false, ALPNProtocols: ['h2'], ...options })
      .on('error', () => {})
      .resume()
    expect(await server.rejected()).toBe(cause)
    expect(server.accepted).toEqual([])
  })
})

test.each([
  [{ secret: 'too short' }, 'secret must be text of 16 characters'],
  [{ secret: '' }, 'secret must be text of 16 characters'],
  [{ secret: [SECRET, 'too short'] }, 'secret[1] must be'],
  [{ secret: [] }, 'empty list'],
  [{ secret: SECRET, tls: {} }, 'choose one'],
  [{ insecure: 'false' }, 'true or false'],
])('refuses %j without quoting a secret', async (options, message) => {
  const error = await createCredentials(options).catch((thrown) => thrown)
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(message) })
  expect(error.message).not.toMatch(/too short|of the tests/)
})

test('credentials can be logged without giving away the secret or the key', async () => {
  const printed = inspect(await createCredentials({ secret: SECRET }), { depth: null, showHidden: true })
  expect(printed).not.toMatch(/of the tests|PRIVATE KEY/)
})

test('a secret means the same however its file was saved, and each line is one', () => {
  const [old, next] = ['the old secret of ours', 'the next secret of ours']
  for (const saved of [`${old}\n`, `\ufeff${old} \r\n\r\n`, [`${old}\n`]])
    expect(checkSecrets(saved)).toEqual([old])
  expect(checkSecrets(`${next}\r\n\r\n${old}\r\n`)).toEqual([next, old])
  expect(() => checkSecrets(`${old}\n# a remark`)).toThrow('each line of secret must be text of 16')
  expect(() => checkSecrets(' '.repeat(20))).toThrow('secret must be text of 16')
  expect(() => checkSecrets(`${old}\n`.repeat(9))).toThrow('more than 8')
})
