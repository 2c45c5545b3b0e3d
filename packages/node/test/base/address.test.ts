import { expect, test } from 'vitest'
import { formatAddress, isLoopback, parseAddress } from '../../src/base/codec/address.ts'
import { advertisedHost } from '../../src/transport/grpc/hosts.ts'

test.each([
  ['127.0.0.1:7400', '127.0.0.1', 7400],
  ['covey-0.covey_peers:1', 'covey-0.covey_peers', 1],
  ['[::1]:65535', '::1', 65_535],
  ['[fe80::1%eth0]:7400', 'fe80::1%eth0', 7400],
])('reads and writes %s', (text, host, port) => {
  expect(parseAddress(text)).toEqual({ host, port })
  expect(formatAddress(host, port)).toBe(text)
})

test.each([
  ['host', 'no port'],
  ['[::1]', 'no port'],
  [':7400', 'no host'],
  ['::1:7400', 'in brackets'],
  ['[host]:7400', 'not an IPv6 address'],
  ['tcp://host:7400', 'scheme'],
  ['a b:7400', 'only letters'],
  ['host:0', 'from 1 to 65535'],
  ['host:65536', 'from 1 to 65535'],
  ['host:1e3', 'from 1 to 65535'],
  [7400, 'not text'],
])('says what is wrong with %s', (text, cause) => {
  expect(() => parseAddress(text)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(cause) }),
  )
})

test.each([
  '127.0.0.1',
  '127.255.0.9',
  'localhost',
  'LOCALHOST',
  '::1',
  '0:0:0:0:0:0:0:1',
  '::ffff:127.0.0.1',
])('%s is loopback', (host) => expect(isLoopback(host)).toBe(true))

test.each([
  '',
  '0.0.0.0',
  '::',
  '128.0.0.1',
  '127.0.0.256',
  '127.0.0.1.test',
  'localhost.test',
  '::ffff:192.0.2.1',
])('"%s" is not loopback', (host) => expect(isLoopback(host)).toBe(false))

test('a wildcard listener advertises an address that other machines can reach', () => {
  const interfaces = () => ({
    lo: [{ address: '127.0.0.1', internal: true }],
    docker0: [{ address: '198.51.100.1' }],
    eth0: [{ address: 'fe80::1' }, { address: '2001:db8::1' }, { address: '192.0.2.1' }],
  })
  expect(advertisedHost('0.0.0.0', '0.0.0.0', interfaces)).toBe('192.0.2.1')
  expect(advertisedHost('::', '::', interfaces)).toBe('192.0.2.1')
  expect(advertisedHost('0.0.0.0', '0.0.0.0', () => ({}))).toBe('127.0.0.1')
  expect(advertisedHost('localhost', '127.0.0.1', interfaces)).toBe('localhost')
})
