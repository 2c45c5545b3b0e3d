import dns from 'node:dns'
import { formatAddress } from '../../base/codec/address.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { codeOf } from '../../transport/grpc/failures.ts'
import type { DnsName } from './dns-name.ts'
import { fromHostsFile, readSystemNames, type SystemNames, searchOrder } from './system-names.ts'

const QUERY_TIMEOUT_MS = 1_000
/** Each SRV target costs two more queries. */
const MAX_SRV_TARGETS = 64
const MISSING: readonly unknown[] = [dns.NOTFOUND, dns.NODATA, dns.BADNAME]
/** Errors that concern only one name, so the search goes on to the next. */
const DECLINED: readonly unknown[] = [dns.SERVFAIL, dns.REFUSED]

/** Resolves a name once. It has a resolver of its own, so no answer comes from a cache. */
export class DnsLookup {
  readonly #resolver = new dns.promises.Resolver({ timeout: QUERY_TIMEOUT_MS, tries: 2 })
  #cancelled = false

  /** Empty if the name does not exist. Rejects if the DNS servers fail. */
  async addresses({ name, srv, port }: DnsName, defaultPort: number): Promise<string[]> {
    // The servers are the system's, unless the app has called `dns.setServers`.
    this.#resolver.setServers(dns.getServers())
    const system = await readSystemNames()
    const names = searchOrder(name, system)
    if (srv) return this.#services(names, system)
    return this.#hosts(name, names, port ?? defaultPort, system)
  }

  cancel(): void {
    this.#cancelled = true
    this.#resolver.cancel()
  }

  async #services(names: string[], system: SystemNames): Promise<string[]> {
    const records = await this.#search(names, (name) => this.#resolver.resolveSrv(name))
    // A target of "." says that there is no such service.
    const targets = records.filter(({ name, port }) => /\w/.test(name) && port !== 0)
    targets.sort((a, b) => a.name.localeCompare(b.name))
    return collectRecords(
      targets.slice(0, MAX_SRV_TARGETS).map(({ name, port }) => this.#hosts(name, [name], port, system)),
    )
  }

  async #hosts(host: string, names: string[], port: number, system: SystemNames): Promise<string[]> {
    let ips = fromHostsFile(host, system)
    if (ips.length === 0) {
      ips = await this.#search(names, (name) =>
        collectRecords([this.#resolver.resolve4(name), this.#resolver.resolve6(name)]),
      )
    }
    return ips.map((ip) => formatAddress(ip, port))
  }

  /** The records of the first name that has any. */
  async #search<Found>(names: string[], query: (name: string) => Promise<Found[]>): Promise<Found[]> {
    let declined: unknown
    for (const name of names) {
      if (this.#cancelled) throw closedError()
      try {
        const found = await collectRecords([query(name)])
        if (found.length > 0) return found
      } catch (error) {
        if (!DECLINED.includes(codeOf(error))) throw error
        // Servers often decline the tail of a search path. That does not undo a "no such name" from its head.
        if (name === names[0]) declined = error
      }
    }
    if (declined) throw declined
    return []
  }
}

/** Collects the records of all queries. A partial answer counts, since some servers drop every AAAA query. */
async function collectRecords<Found>(queries: Promise<Found[]>[]): Promise<Found[]> {
  const outcomes = await Promise.allSettled(queries)
  const found = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []))
  for (const outcome of found.length === 0 ? outcomes : []) {
    if (outcome.status === 'rejected' && !MISSING.includes(codeOf(outcome.reason))) throw outcome.reason
  }
  return found
}
