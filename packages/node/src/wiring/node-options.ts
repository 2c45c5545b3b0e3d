import { isIPv6 } from 'node:net'
import type { HttpSettings } from '../admin/http/admin-http.ts'
import type { Logger, SecurityOptions } from '../base/api/types.ts'
import { address, flag, integer, listOf, printableName, rule } from '../base/options/checks.ts'
import { parseDelay } from '../base/options/duration.ts'
import { optional, optionsParser, withDefault } from '../base/options/parser.ts'
import { parseSize } from '../base/options/size.ts'
import type { CoreSettings } from '../base/runtime/context.ts'
import { defaultMaxMemory } from '../base/runtime/system-memory.ts'
import type { DiscoverySettings } from '../cluster/discovery/discovery.ts'
import { dnsName } from '../cluster/discovery/dns-name.ts'

export interface NodeSettings extends CoreSettings, DiscoverySettings, HttpSettings {
  name: string | undefined
  zone: string | undefined
  port: number
  advertise: string | undefined
  dataDir: string | undefined
  logger: Logger | undefined
  security: SecurityOptions
}

const LOOPBACK = '127.0.0.1'
const LOG_LEVELS = ['debug', 'info', 'warn', 'error'] as const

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

/** Passes a security option through. `createCredentials` checks it, with errors that never show the value. */
function confidential<Value>(value: unknown): Value {
  return value as Value
}

const parse = optionsParser('node', {
  name: optional(printableName),
  zone: optional(printableName),
  host: optional(host),
  port: withDefault(integer(0, 65_535), 7400),
  advertise: optional(address),
  cluster: withDefault(printableName, 'covey'),
  seeds: optional(listOf(address)),
  dns: optional(dnsName),
  mdns: withDefault(flag, false),
  discoveryTimeout: withDefault(parseDelay, 5_000),
  partitions: withDefault(integer(1024, 16_384), 1024),
  minMembers: withDefault(integer(1), 1),
  timeout: withDefault(parseDelay, 10_000),
  handoffTimeout: withDefault(parseDelay, 60_000),
  maxMemory: optional(parseSize),
  dataDir: optional(folder),
  httpPort: optional(integer(0, 65_535)),
  httpHost: optional(host),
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
  // mDNS with a secret or TLS implies listening on the LAN. The HTTP port has no secret, so it stays on loopback.
  const onLan = rest.host === undefined && rest.mdns && Boolean(secret ?? tls)
  return {
    ...rest,
    host: onLan ? '0.0.0.0' : (rest.host ?? LOOPBACK),
    httpHost: rest.httpHost ?? (onLan ? LOOPBACK : undefined),
    discoveryTimeoutMs: discoveryTimeout,
    seeds,
    timeoutMs: timeout,
    handoffTimeoutMs: handoffTimeout,
    maxMemoryBytes: maxMemory ?? defaultMaxMemory(),
    security: { secret, tls, insecure },
  }
}
