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
  Stats: ({ totals, keyspace: { counts } }) => ({
    total_connections_received: totals.connections,
    total_commands_processed: totals.commands,
    rejected_connections: totals.rejected,
    evicted_keys: counts.evictions,
    keyspace_hits: counts.hits,
    keyspace_misses: counts.misses,
  }),
  Replication: () => ({ role: 'master', connected_slaves: 0 }),
  Cluster: () => ({ cluster_enabled: 0 }),
  Covey: (host) => {
    const { name, members } = host.describe()
    return { covey_node: name, covey_members: members }
  },
  // Clients send INFO as they connect, so it must not wait for other members: this is our own share.
  Keyspace: ({ keyspace: { counts } }): Fields =>
    counts.entries > 0 ? { db0: `keys=${counts.entries}` } : {},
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

export const INFO: Command = command('info', -1, 'everything', info)
