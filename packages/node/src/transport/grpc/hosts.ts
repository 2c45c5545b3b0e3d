import dns from 'node:dns/promises'
import { isIP, isIPv4, isIPv6 } from 'node:net'
import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os'
import { isLoopback } from '../../base/codec/address.ts'

/** Look-ups under way, shared by host: each holds a thread and cannot be cancelled, so they must not pile up. */
const lookups = new Map<string, Promise<string[]>>()

export async function resolveHost(host: string): Promise<string[]> {
  if (isIP(host) !== 0) return [host]
  const lookup = lookups.get(host) ?? lookUp(host).finally(() => lookups.delete(host))
  lookups.set(host, lookup)
  return lookup
}

/** Lists IPv4 addresses first, so that listener and dialler agree on what `localhost` means. */
async function lookUp(host: string): Promise<string[]> {
  const found = await dns.lookup(host, { all: true })
  return found.sort((a, b) => a.family - b.family).map(({ address }) => address)
}

/** The host's IPs if all are loopback, or else none. Other names are not looked up, since DNS sends a packet. */
export async function resolveLoopback(host: string): Promise<string[]> {
  const ips = isLoopback(host) ? await resolveHost(host) : []
  return ips.every(isLoopback) ? ips : []
}

type Interfaces = NodeJS.Dict<NetworkInterfaceInfo[]>

const LINK_LOCAL = /^(169\.254\.|fe[89ab].:)/i
/** Bridges for containers and virtual machines, which other machines usually cannot reach. */
const LOCAL_BRIDGE = /^(docker|br-|virbr|veth|cni|podman|vmnet|vboxnet)/i

/** What peers should dial to reach a listener that asked for `host` and is bound to `boundIp`. */
export function advertisedHost(host: string, boundIp: string, interfaces = listInterfaces): string {
  if (!isWildcard(boundIp)) return host
  const candidates = Object.entries(interfaces()).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ address, internal }) => !internal && !LINK_LOCAL.test(address))
      // A listener on `::` takes both families.
      .filter(({ address }) => boundIp === '::' || isIPv4(address))
      .map(({ address }) => ({
        address,
        rank: (LOCAL_BRIDGE.test(name) ? 2 : 0) + (isIPv4(address) ? 0 : 1),
      })),
  )
  return candidates.sort((a, b) => a.rank - b.rank)[0]?.address ?? (boundIp === '::' ? '::1' : '127.0.0.1')
}

export function isWildcard(ip: string): boolean {
  return ip === '0.0.0.0' || (isIPv6(ip) && /^[0:]+$/.test(ip))
}

export function ownAddresses(): NetworkInterfaceInfo[] {
  return Object.values(listInterfaces()).flatMap((addresses = []) => addresses)
}

function listInterfaces(): Interfaces {
  try {
    return networkInterfaces()
  } catch {
    // Some sandboxes forbid listing the network interfaces.
    return {}
  }
}
