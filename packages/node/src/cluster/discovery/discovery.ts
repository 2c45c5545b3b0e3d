import { isIPv6 } from 'node:net'
import { CoveyError } from '../../base/api/errors.ts'
import { formatAddress, isLoopback, parseAddress } from '../../base/codec/address.ts'
import { addressesAt, type Ports } from '../../base/options/ports.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import { isWildcard, ownAddresses, resolveHost } from '../../transport/grpc/hosts.ts'
import type { ProberContext } from '../links/probe.ts'
import type { Contacts } from '../membership/contacts.ts'
import type { Joining } from '../membership/joining.ts'
import type { DnsName } from './dns-name.ts'
import { DnsSource } from './dns-source.ts'
import { RangeSource } from './range-source.ts'
import type { Source } from './source.ts'

export interface DiscoverySettings {
  host: string
  port: Ports
  /** The addresses of each seed that has a range of ports. */
  seedRanges: readonly (readonly string[])[]
  dns: DnsName | undefined
  mdns: boolean
  discoveryTimeoutMs: number
}

/** The member that looks for its cluster. */
interface Seeker extends ProberContext {
  readonly joining: Joining
  readonly membership: { readonly contacts: Contacts }
}

/** Runs the sources that the options ask for, and gives membership what they find. */
export class Discovery {
  readonly #member: Seeker
  readonly #settings: DiscoverySettings
  readonly #sources: Source[] = []
  /** The sources whose addresses are dialled as they are. */
  readonly #listing: Source[] = []
  #complete = false
  #closed = false

  constructor(member: Seeker, settings: DiscoverySettings) {
    this.#member = member
    this.#settings = settings
  }

  /** Resolves once the node has joined, or is the only one listed, or has waited for `discoveryTimeout`. */
  async start(ownHost: string, ownPort: number): Promise<void> {
    const member = this.#member
    const { port, seedRanges, dns, mdns, discoveryTimeoutMs } = this.#settings
    const ownRange = typeof port === 'number' ? [] : port
    const hasRanges = ownRange.length > 0 || seedRanges.length > 0
    if (!dns && !mdns && !hasRanges) return
    const onChange = oncePerTurn(member.runtime, () => this.#publish(ownPort))
    if (mdns) this.#add(await this.#openMdns(ownPort, onChange))
    if (this.#closed) throw closedError()

    // A name with no port stands for our own port, and so for our whole range on each of its hosts.
    const rangeName = ownRange.length > 0 && dns && !dns.srv && dns.port === undefined ? dns : undefined
    if (dns && !rangeName) this.#add(new DnsSource(member, dns, ownPort, onChange))
    const candidates = () => {
      const named = rangeHosts?.addresses.map((address) => parseAddress(address).host) ?? []
      const [own = [], ...others] = [ownHost, ...named.sort()].map((host) => addressesAt(host, ownRange))
      return [...own, ...seedRanges.flat(), ...others.flat()]
    }
    const ranges = new RangeSource(member, candidates, onChange)
    const rangeHosts: Source | undefined =
      rangeName &&
      new DnsSource(
        member,
        rangeName,
        ownPort,
        () => void ranges.scanNew().then(onChange, member.reporter.failure),
      )
    if (rangeHosts) this.#sources.push(rangeHosts)
    if (hasRanges) this.#add(ranges)

    const firstScan = ranges.scan()
    for (const source of this.#sources) keepLooking(source).catch(member.reporter.failure)
    if (hasRanges) {
      await firstScan
      ranges.checkSeeds(seedRanges)
      this.#publish(ownPort)
    }
    // A node that has answered is waited for as a seed is, so that a busy machine's workers do not start apart.
    const waitMs = ranges.addresses.length > 0 ? member.settings.handoffTimeoutMs : discoveryTimeoutMs
    await member.joining.joinDiscovered(() => this.#complete, waitMs)
  }

  async close(): Promise<void> {
    this.#closed = true
    await Promise.all(this.#sources.map((source) => source.close()))
  }

  #add(source: Source): void {
    this.#sources.push(source)
    this.#listing.push(source)
  }

  async #openMdns(ownPort: number, onChange: () => void): Promise<Source> {
    const { host } = this.#settings
    const [boundIp = host] = await resolveHost(host)
    if (isIPv6(boundIp) && !isWildcard(boundIp)) {
      throw new CoveyError('INVALID_OPTION', `mdns needs IPv4, which host ${host} lacks: use :: for both`)
    }
    if (isLoopback(boundIp)) {
      this.#member.reporter.log('info', { host }, 'mdns looks on this machine only, since host is loopback')
    }
    // Only nodes that ask for mDNS load its packages.
    const { MdnsSource } = await import('./mdns-source.ts')
    return new MdnsSource(this.#member, boundIp, ownPort, onChange)
  }

  #publish(ownPort: number): void {
    const listed = new Set(this.#listing.flatMap(({ addresses }) => addresses))
    // Our own addresses are left out: if we listen on IPv4 alone, a probe cannot recognise our IPv6 address.
    for (const { address } of isWildcard(this.#settings.host) ? ownAddresses() : []) {
      listed.delete(formatAddress(address, ownPort))
    }
    this.#member.membership.contacts.discover([...listed])
    this.#complete = this.#sources.every(({ complete }) => complete)
    this.#member.requestReview()
  }
}

/** Ends with `CLOSED` when the node stops. */
async function keepLooking(source: Source): Promise<never> {
  for (;;) await source.round()
}
