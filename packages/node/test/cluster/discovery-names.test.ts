import { expect, test } from 'vitest'
import { fromHostsFile, searchOrder } from '../../src/cluster/discovery/system-names.ts'
import { parseNodeOptions } from '../../src/wiring/node-options.ts'
import { refusal } from '../support/values.ts'

test.each([
  ['peers', { name: 'peers', srv: false, port: undefined }],
  ['peers.shop.svc.:7500', { name: 'peers.shop.svc.', srv: false, port: 7500 }],
  ['_covey._tcp.peers', { name: '_covey._tcp.peers', srv: true, port: undefined }],
])('dns may be %s', (dns, parsed) => expect(parseNodeOptions({ dns }).dns).toEqual(parsed))

test.each([
  ...[
    '',
    'a b',
    'a,b',
    'a..b',
    'dns://a',
    'a:',
    '[::1]:1',
    'a'.repeat(64),
    'a.'.repeat(130),
    true,
    ['a'],
  ].map((dns) => [dns, 'dns must be one DNS name']),
  ['127.0.0.1:7400', 'goes in seeds'],
  ['a:0', 'from 1 to 65535'],
  ['a:65536', 'from 1 to 65535'],
  ['_covey._tcp.a:7400', 'no port'],
])('dns may not be %j', (dns, cause) => {
  expect(() => parseNodeOptions({ dns })).toThrow(refusal('INVALID_OPTION', cause))
})

test.each([
  [{ mdns: true, secret: 's' }, '0.0.0.0', '127.0.0.1'],
  [{ mdns: true, secret: 's', host: '127.0.0.2' }, '127.0.0.2', undefined],
  [{ mdns: true, insecure: true }, '127.0.0.1', undefined],
  [{ secret: 's' }, '127.0.0.1', undefined],
])('only mdns with a secret opens the port to the LAN by default: %j', (options, host, httpHost) => {
  expect(parseNodeOptions(options)).toMatchObject({ host, httpHost })
})

const POD = 'search shop.svc.cluster.local svc.cluster.local\nnameserver 127.0.0.1\noptions ndots:5\n'

test.each([
  ['p', POD, {}, ['p.shop.svc.cluster.local', 'p.svc.cluster.local', 'p']],
  ['p.shop', POD, {}, ['p.shop.shop.svc.cluster.local', 'p.shop.svc.cluster.local', 'p.shop']],
  ['p.shop.', POD, {}, ['p.shop']],
  ['p.shop', 'search a.test', {}, ['p.shop', 'p.shop.a.test']],
  ['p', 'search a.test\r\n#search c.test\r\ndomain b.test. ; why\r\n', {}, ['p.b.test', 'p']],
  ['p', 'search .', {}, ['p']],
  ['p', '', {}, ['p']],
  ['p', POD, { LOCALDOMAIN: 'a.test', RES_OPTIONS: 'ndots:0' }, ['p', 'p.a.test']],
])('%s is searched for as %j and %j say', (name, resolvConf, env, names) => {
  expect(searchOrder(name, { resolvConf, env })).toEqual(names)
})

test('the hosts file gives every address of a name, and no other', () => {
  const hosts = '127.0.0.2 x Peers\n# 127.0.0.3 peers\n127.0.0.4 peers2 # peers\nnonsense peers\n::1\tpeers'
  expect(fromHostsFile('peers.', { hosts })).toEqual(['127.0.0.2', '::1'])
})
