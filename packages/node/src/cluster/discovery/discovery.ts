import { isIPv6 } from 'node:net'
import { CoveyError } from '../../base/api/errors.ts'
import { formatAddress, isLoopback } from '../../base/codec/address.ts'
import { closedError } from '../../base/runtime/conditions.ts'
import { oncePerTurn } from '../../base/runtime/runtime.ts'
import { isWildcard, ownAddresses, resolveHost } from '../../transport/grpc/hosts.ts'
import type { ClusterContext } from '../layout/context.ts'
import type { Contacts } from '../membership/contacts.ts'
import type { Joining } from '../membership/joining.ts'
import type { DnsName } from './dns-name.ts'
import { DnsSource } from './dns-source.ts'
import type { Source } from './source.ts'

export interface DiscoverySettings {
  host: string
  dns: DnsName | undefined
  mdns: boolean
  discoveryTimeoutMs: number
}

/** The member that looks for its cluster. */
interface Seeker
  extends Pick<
    ClusterContext,
    'self' | 'settings' | 'runtime' | 'conditions' | 'reporter' | 'view' | 'requestReview'
  > {
  readonly joining: Joining
  readonly membership: { readonly contacts: Contacts }
}

/** Runs the sources that the options ask for, and gives membership what they find. */
export class Discovery {
  readonly #member: Seeker
  readonly #settings: DiscoverySettings
  readonly #sources: Source[] = []
  #complete = false
  #closed = false

  constructor(member: Seeker, settings: DiscoverySettings) {
    this.#member = member
    this.#settings = settings
  }

  /** Resolves once the node has joined, or is the only one listed, or has waited for `discoveryTimeout`. */
  async start(ownPort: number): Promise<void> {
    const member = this.#member
    const { dns, mdns, discoveryTimeoutMs } = this.#settings
    if (!dns && !mdns) return
    const onChange = oncePerTurn(member.runtime, () => this.#publish(ownPort))
    if (mdns) this.#sources.push(await this.#openMdns(ownPort, onChange))
    if (this.#closed) throw closedError()
    if (dns) this.#sources.push(new DnsSource(member, dns, ownPort, onChange))
    for (const source of this.#sources) keepLooking(source).catch(member.reporter.failure)
    await member.joining.joinDiscovered(() => this.#complete, discoveryTimeoutMs)
  }

  async close(): Promise<void> {
    this.#closed = true
    await Promise.all(this.#sources.map((source) => source.close()))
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
    const listed = new Set(this.#sources.flatMap(({ addresses }) => addresses))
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
