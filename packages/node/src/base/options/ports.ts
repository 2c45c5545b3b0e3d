import { CoveyError, messageOf } from '../api/errors.ts'
import { formatAddress, parseAddress } from '../codec/address.ts'
import { address, isIntegerIn, text } from './checks.ts'
import { invalidOption } from './parser.ts'

const MAX_PORT = 65_535
/** Members keep dialling every port of a range. */
const MAX_RANGE_PORTS = 256
const RANGE = /^(\d+)-(\d+)$/
const HOST_AND_RANGE = /^(.*):(\d+-\d+)$/

/** One port, or those of a range in rising order. */
export type Ports = number | readonly number[]

/** One address, or those of a host's range in rising order. */
export type Addresses = string | readonly string[]

export function portOrRange(value: unknown, name: string): Ports {
  if (isIntegerIn(value, 0, MAX_PORT)) return value as number
  if (typeof value === 'string' && RANGE.test(value)) return portsOf(value, name)
  throw invalidOption(name, `a whole number from 0 to ${MAX_PORT}, or a range such as "7400-7415"`, value)
}

export function addressOrRange(value: unknown, name: string): Addresses {
  const [, host, range] = HOST_AND_RANGE.exec(text(value, name)) ?? []
  if (range === undefined) return address(value, name)
  const ports = portsOf(range, name)
  try {
    return addressesAt(parseAddress(`${host}:${ports[0]}`).host, ports)
  } catch (thrown) {
    throw new CoveyError('INVALID_OPTION', `${name}: ${messageOf(thrown)}`)
  }
}

export function addressesAt(host: string, ports: readonly number[]): string[] {
  return ports.map((port) => formatAddress(host, port))
}

export function formatRange(ports: readonly number[]): string {
  return `${Math.min(...ports)}-${Math.max(...ports)}`
}

/** Resolves to the first `listen` that finds its port free. Trying is the only test that no other worker can race. */
export async function onFreePort<Bound>(
  option: string,
  ports: Ports,
  listen: (port: number) => Promise<Bound>,
): Promise<Bound> {
  if (typeof ports === 'number') return listen(ports)
  for (const port of ports) {
    try {
      return await listen(port)
    } catch (error) {
      if (!(error instanceof CoveyError && error.code === 'ADDRESS_IN_USE')) throw error
    }
  }
  throw new CoveyError('ADDRESS_IN_USE', `all of ${option} ${formatRange(ports)} is in use: widen the range`)
}

function portsOf(range: string, name: string): number[] {
  const [first = 0, last = 0] = range.split('-').map(Number)
  if (first < 1 || last > MAX_PORT) throw invalidOption(name, `a range within 1-${MAX_PORT}`, range)
  if (first > last) throw invalidOption(name, 'a range with the lower port first', range)
  if (last - first >= MAX_RANGE_PORTS)
    throw invalidOption(name, `a range of at most ${MAX_RANGE_PORTS} ports`, range)
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
}
