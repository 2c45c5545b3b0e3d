import { Verbatim } from '../reply.ts'
import type { Host } from '../session.ts'
import { type Command, command, type Run } from './command.ts'

/** Clients choose commands and options by this. It is the release whose replies the tests compare ours with. */
export const REDIS_VERSION = '7.0.0'

const EVERY_SECTION = ['default', 'all', 'everything']

type Fields = Record<string, string | number>

const SECTIONS: Record<string, (host: Host) => Fields> = {
  Server: ({ port, startedAtMs }) => ({
    redis_version: REDIS_VERSION,
    redis_mode: 'standalone',
    server_name: 'covey',
    process_id: process.pid,
    tcp_port: port,
    uptime_in_seconds: Math.floor((performance.now() - startedAtMs) / 1000),
  }),
  Clients: (host) => ({
    connected_clients: host.sessions().length,
    maxclients: host.limits.maxConnections,
    blocked_clients: 0,
  }),
  Memory: ({ keyspace }) => ({
    used_memory: keyspace.counts.bytes,
    used_memory_rss: process.memoryUsage.rss(),
  }),
  Persistence: () => ({ loading: 0 }),
  Stats: ({ totals, channels, keyspace: { counts } }) => ({
    total_connections_received: totals.connections,
    total_commands_processed: totals.commands,
    rejected_connections: totals.rejected,
    evicted_keys: counts.evictions,
    keyspace_hits: counts.hits,
    keyspace_misses: counts.misses,
    pubsub_channels: channels.counts.channels.size,
    pubsub_patterns: channels.counts.patterns.size,
  }),
  Replication: () => ({ role: 'master', connected_slaves: 0 }),
  CPU: () => {
    const { system, user } = process.cpuUsage()
    return { used_cpu_sys: (system / 1e6).toFixed(6), used_cpu_user: (user / 1e6).toFixed(6) }
  },
  Cluster: () => ({ cluster_enabled: 0 }),
  Covey: (host) => {
    const { name, members } = host.describe()
    return { covey_node: name, covey_members: members }
  },
  // Clients send INFO as they connect, so it must not wait for other members: this is our own share.
  // redis_exporter needs all three fields. In Redis too, an `avg_ttl` of 0 means that it is not known.
  Keyspace: ({ keyspace: { counts, expiringCount } }): Fields =>
    counts.entries > 0 ? { db0: `keys=${counts.entries},expires=${expiringCount},avg_ttl=0` } : {},
}

const info: Run = (request, { host }) => {
  const asked = new Set(Array.from({ length: request.count - 1 }, (_, index) => request.word(index + 1)))
  const all = asked.size === 0 || EVERY_SECTION.some((name) => asked.has(name))
  const sections = Object.entries(SECTIONS)
    .filter(([title]) => all || asked.has(title.toLowerCase()))
    .map(([title, fieldsOf]) => {
      const lines = Object.entries(fieldsOf(host)).map(([name, value]) => `${name}:${value}\r\n`)
      return `# ${title}\r\n${lines.join('')}`
    })
  return new Verbatim(sections.join('\r\n'))
}

/** Seconds and microseconds, on the clock that absolute expiry times are read on. */
const time: Run = () => {
  const nowMs = Date.now()
  return [String(Math.floor(nowMs / 1000)), String((nowMs % 1000) * 1000)]
}

export const SERVER_COMMANDS: readonly Command[] = [
  command('info', -1, 'everything', info),
  command('time', 1, 'nothing', time),
]
