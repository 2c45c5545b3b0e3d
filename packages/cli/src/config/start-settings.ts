import type { Duration, NodeOptions, Size } from '@covey/node'
import { readSecurity, type SecurityFlags } from '../flags/security.ts'
import { type Setting, setting } from '../flags/setting.ts'

export interface StartFlags extends SecurityFlags {
  config?: string
  name?: string
  zone?: string
  host?: string
  port?: number | string
  advertise?: string
  cluster?: string
  join?: string[]
  dns?: string
  mdns?: boolean
  discoveryTimeout?: Duration
  httpPort?: number | string
  httpHost?: string
  partitions?: number
  minMembers?: number
  timeout?: Duration
  handoffTimeout?: Duration
  maxMemory?: Size
  dataDir?: string
  procedures?: string
  logLevel: string
}

/** Each line gives a flag, a variable and a key of the config file. */
export function startSettings(): Setting[] {
  return [
    setting('--config <file>', 'these settings, and tables, in YAML or JSON'),
    setting('--name <name>', 'identity on the ring; by default, host name and port'),
    setting('--zone <name>', "an entry's copies go to different zones; by default, host name"),
    setting('--host <host>', 'where to listen; by default, 127.0.0.1'),
    setting('--port <port>', 'by default, 7400; 0 or a range picks a free one', 'ports'),
    setting('--advertise <host:port>', 'what peers dial; by default, detected'),
    setting('--cluster <name>', 'only nodes with the same one join; by default, covey'),
    setting('--join <addresses>', 'members to join through, separated by commas', 'list'),
    setting('--dns <name>', 'a DNS name to keep resolving, whose addresses are members'),
    setting('--mdns', 'find members on the local network', 'switch'),
    setting(
      '--discovery-timeout <duration>',
      'how long to look before serving alone; by default, 5s',
      'quantity',
    ),
    setting('--http-port <port>', 'serve health checks, metrics and a status page', 'ports'),
    setting('--http-host <host>', 'where to serve them; by default, --host'),
    setting('--partitions <count>', 'the same on all members; by default, 1024', 'whole'),
    setting('--min-members <count>', 'with fewer in sight, operations fail', 'whole'),
    setting('--timeout <duration>', 'per operation; by default, 10s', 'quantity'),
    setting('--handoff-timeout <duration>', 'per join or leave; by default, 60s', 'quantity'),
    setting('--max-memory <size>', 'evict beyond this, such as 256mb; by default, a safe share', 'quantity'),
    setting('--data-dir <folder>', "keep this node's entries on disk, across restarts", 'path'),
    setting('--procedures <file>', 'a JavaScript module whose functions become procedures', 'path'),
    setting('--log-level <level>', 'the least that is logged')
      .choices(['debug', 'info', 'warn', 'error', 'silent'])
      .default('info'),
  ]
}

export function nodeOptionsOf(flags: StartFlags): NodeOptions {
  const { name, zone, host, port, advertise, cluster, join, dns, mdns, httpPort, httpHost } = flags
  const { partitions, minMembers, timeout, handoffTimeout, discoveryTimeout, maxMemory, dataDir } = flags
  const where = { name, zone, host, port, advertise, cluster, seeds: join, dns, mdns, httpPort, httpHost }
  const limits = { partitions, minMembers, timeout, handoffTimeout, discoveryTimeout, maxMemory, dataDir }
  return { ...where, ...limits, ...readSecurity(flags) }
}
