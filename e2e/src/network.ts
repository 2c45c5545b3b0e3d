import { execFileSync, spawnSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { onExit } from './cleanup.ts'

export interface Host {
  namespace: string
  ip: string
  ipv6: string
}

/**
 * Hosts in network namespaces, on a bridge that is in a namespace too. Every link and rule is made inside
 * them, so the machine's own network never changes, and deleting them removes it all.
 */
export class Network {
  readonly #prefix = `covey-${process.pid}-${randomBytes(4).toString('hex')}`
  readonly #namespaces: string[] = []
  readonly #hosts: Host[] = []
  readonly #forget = onExit(() => this.destroy())
  #hub: string | undefined
  #added = 0

  /** Why this user or machine cannot make such a network, if it cannot. */
  static obstacle(): string | undefined {
    const network = new Network()
    try {
      network.addHost()
      network.restore()
      return undefined
    } catch (error) {
      const cause = (error as Error).message.trim().replaceAll('\n', ': ')
      return `network namespaces need Linux, root, iproute2 and nftables (${cause})`
    } finally {
      network.destroy()
    }
  }

  /** With `formerHost`, the new one takes over its addresses, as a pod may those of one that has ended. */
  addHost(formerHost?: Host): Host {
    this.#hub ??= this.#addHub()
    const number = ++this.#added
    const addresses = formerHost ?? { ip: `10.74.0.${number}`, ipv6: `fd74::${number}` }
    const host = { ...addresses, namespace: this.#addNamespace(String(number)) }
    ip(this.#hub, [
      `link add port${number} type veth peer name eth0 netns ${host.namespace}`,
      `link set port${number} master hub up`,
    ])
    // The hardware address follows the IP, so that no neighbour's ARP entry is stale when an IP is reused.
    const lastByte = Number(host.ip.split('.')[3]).toString(16)
    ip(host.namespace, [
      `address add ${host.ip}/24 dev eth0`,
      `link set eth0 address 02:74:00:00:00:${lastByte} up`,
      'link set lo up',
    ])
    this.#hosts.push(host)
    return host
  }

  /** Apart from `addHost`, since some machines have no IPv6. */
  addIpv6(host: Host, { only = false } = {}): void {
    ip(host.namespace, [
      `address add ${host.ipv6}/64 dev eth0 nodad`,
      ...(only ? [`address delete ${host.ip}/24 dev eth0`] : []),
    ])
  }

  /** Packets to it go unanswered from now on. */
  removeHost(host: Host): void {
    ip(host.namespace, ['link delete eth0'])
    this.#hosts.splice(this.#hosts.indexOf(host), 1)
  }

  /** Silently drops every packet between members on different sides. */
  split(sides: readonly (readonly { address: string }[])[]): void {
    const ipsBySide = sides.map((side) => side.map(({ address }) => address.split(':')[0]))
    for (const host of this.#hosts) {
      const others = ipsBySide.filter((ips) => !ips.includes(host.ip)).flat()
      filter(host, `ip saddr { ${others.join(', ')} } drop`)
    }
  }

  /** Keeps the kernel's buffers for each of the host's connections this small. */
  limitBuffers({ namespace }: Host, bytes: number): void {
    const settings = ['rmem', 'wmem'].map((name) => `net.ipv4.tcp_${name}=4096 ${bytes} ${bytes}`)
    execFileSync('ip', ['netns', 'exec', namespace, 'sysctl', ...settings], { stdio: 'pipe' })
  }

  /** Silently drops the packets from each pair's first member to its second, or only those above a size. */
  cut(
    links: readonly (readonly [from: { address: string }, to: { address: string }])[],
    aboveBytes = 0,
  ): void {
    const ipOf = ({ address }: { address: string }) => address.split(':')[0]
    for (const host of this.#hosts) {
      const sources = links.filter(([, to]) => ipOf(to) === host.ip).map(([from]) => ipOf(from))
      filter(
        host,
        sources.length > 0 ? `ip saddr { ${sources.join(', ')} } meta length > ${aboveBytes} drop` : '',
      )
    }
  }

  restore(): void {
    for (const host of this.#hosts) filter(host, '')
  }

  destroy(): void {
    for (const namespace of this.#namespaces.splice(0)) spawnSync('ip', ['netns', 'delete', namespace])
    this.#forget()
  }

  #addHub(): string {
    const hub = this.#addNamespace('hub')
    ip(hub, ['link add name hub type bridge', 'link set hub up'])
    return hub
  }

  #addNamespace(suffix: string): string {
    const namespace = `${this.#prefix}-${suffix}`
    execFileSync('ip', ['netns', 'add', namespace], { stdio: 'pipe' })
    this.#namespaces.push(namespace)
    return namespace
  }
}

function ip(namespace: string, commands: string[]): void {
  execFileSync('ip', ['-netns', namespace, '-batch', '-'], { input: commands.join('\n'), stdio: 'pipe' })
}

/** Drops on arrival: a drop on the way out would tell the sender, which a broken link does not. */
function filter({ namespace }: Host, rule: string): void {
  const commands = [
    'add table ip covey',
    'add chain ip covey input { type filter hook input priority 0; }',
    'flush chain ip covey input',
    ...(rule ? [`add rule ip covey input ${rule}`] : []),
  ]
  execFileSync('ip', ['netns', 'exec', namespace, 'nft', commands.join('; ')], { stdio: 'pipe' })
}
