import { isIPv6 } from 'node:net'
import type { HttpSettings } from '../admin/http/admin-http.ts'
import { CoveyError } from '../base/api/errors.ts'
import type { Logger, MetricsRegistry, SecurityOptions } from '../base/api/types.ts'
import { flag, integer, listOf, printableName, rule } from '../base/options/checks.ts'
import { parseDelay } from '../base/options/duration.ts'
import { optional, optionsParser, withDefault } from '../base/options/parser.ts'
import { type Addresses, addressOrRange, type Ports, portOrRange } from '../base/options/ports.ts'
import { parseSize } from '../base/options/size.ts'
import type { CoreSettings } from '../base/runtime/context.ts'
import { defaultMaxMemory } from '../base/runtime/system-memory.ts'
import type { DiscoverySettings } from '../cluster/discovery/discovery.ts'
import { dnsName } from '../cluster/discovery/dns-name.ts'
import { MAX_RANGE_ADDRESSES } from '../cluster/discovery/range-source.ts'

export interface NodeSettings extends CoreSettings, DiscoverySettings, HttpSettings {
  name: string | undefined
  zone: string | undefined
  /** A range, if `port` is one, and then of the same length. */
  advertise: Addresses | undefined
  dataDir: string | undefined
  logger: Logger | undefined
  security: SecurityOptions
}

const LOOPBACK = '127.0.0.1'
const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const
const REGISTRY_METHODS = ['registerMetric', 'getSingleMetric', 'removeSingleMetric'] as const

const host = rule<string>(
  'a host name or IP address, with no port or brackets',
  (value) => typeof value === 'string' && (/^[\w.-]+$/.test(value) || isIPv6(value)),
)

const folder = rule<string>(
  'the path of a folder',
  (value) => typeof value === 'string' && value !== '' && !value.includes('\0'),
)

const logger = rule<Logger>(`an object with the methods ${LOG_LEVELS.join(', ')}`, (value) =>
  LOG_LEVELS.every((level) => typeof (value as Partial<Logger> | null)?.[level] === 'function'),
)

const registry = rule<MetricsRegistry>('a Registry of prom-client', (value) =>
  REGISTRY_METHODS.every(
    (method) => typeof (value as Partial<MetricsRegistry> | null)?.[method] === 'function',
  ),
)

/** Passes a security option through. `createCredentials` checks it, with errors that never show the value. */
function confidential<Value>(value: unknown): Value {
  return value as Value
}

const parse = optionsParser('node', {
  name: optional(printableName),
  zone: optional(printableName),
  host: optional(host),
  port: withDefault(portOrRange, 7400),
  advertise: optional(addressOrRange),
  cluster: withDefault(printableName, 'covey'),
  seeds: optional(listOf(addressOrRange)),
  dns: optional(dnsName),
  mdns: withDefault(flag, false),
  discoveryTimeout: withDefault(parseDelay, 5_000),
  partitions: withDefault(integer(1024, 16_384), 1024),
  minMembers: withDefault(integer(1), 1),
  timeout: withDefault(parseDelay, 10_000),
  handoffTimeout: withDefault(parseDelay, 60_000),
  maxMemory: optional(parseSize),
  dataDir: optional(folder),
  httpPort: optional(portOrRange),
  httpHost: optional(host),
  registry: optional(registry),
  logger: optional(logger),
  secret: optional(confidential<SecurityOptions['secret']>),
  tls: optional(confidential<SecurityOptions['tls']>),
  insecure: optional(flag),
})

export function parseNodeOptions(options: unknown): NodeSettings {
  const {
    seeds = [],
    timeout,
    handoffTimeout,
    discoveryTimeout,
    maxMemory,
    secret,
    tls,
    insecure,
    ...rest
  } = parse(options)
  checkAdvertised(rest.port, rest.advertise)
  const seedRanges = seeds.filter((seed) => typeof seed !== 'string')
  checkRangeTotal(rest.port, seedRanges)
  // mDNS with a secret or TLS implies listening on the LAN. The HTTP port has no secret, so it stays on loopback.
  const onLan = rest.host === undefined && rest.mdns && Boolean(secret ?? tls)
  return {
    ...rest,
    host: onLan ? '0.0.0.0' : (rest.host ?? LOOPBACK),
    httpHost: rest.httpHost ?? (onLan ? LOOPBACK : undefined),
    discoveryTimeoutMs: discoveryTimeout,
    seeds: seeds.filter((seed) => typeof seed === 'string'),
    seedRanges,
    timeoutMs: timeout,
    handoffTimeoutMs: handoffTimeout,
    maxMemoryBytes: maxMemory ?? defaultMaxMemory(),
    security: { secret, tls, insecure },
  }
}

/** Workers that all advertised one address would each be dialled at another's port. */
function checkAdvertised(port: Ports, advertise: Addresses | undefined): void {
  const lengthOf = (given: Ports | Addresses) => (typeof given === 'object' ? given.length : 0)
  if (advertise === undefined || lengthOf(advertise) === lengthOf(port)) return
  const expected =
    typeof port === 'number' ? 'one port, as port has' : `a range of ${port.length} ports, as port has`
  throw new CoveyError('INVALID_OPTION', `advertise must have ${expected}`)
}

function checkRangeTotal(port: Ports, seedRanges: readonly (readonly string[])[]): void {
  const total = seedRanges.flat().length + (typeof port === 'number' ? 0 : port.length)
  if (total <= MAX_RANGE_ADDRESSES) return
  const message = `the ranges of port and seeds may cover ${MAX_RANGE_ADDRESSES} addresses, not ${total}`
  throw new CoveyError('INVALID_OPTION', message)
}
