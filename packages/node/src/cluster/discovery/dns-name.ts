import { isIP } from 'node:net'
import { type Check, invalidOption } from '../../base/options/parser.ts'

const MAX_NAME_CHARACTERS = 253
const NAME_AND_PORT = /^((?:[\w-]{1,63}\.)*[\w-]{1,63}\.?)(?::(\d{1,5}))?$/

export interface DnsName {
  readonly name: string
  /** SRV records give ports as well as hosts. */
  readonly srv: boolean
  readonly port: number | undefined
}

export const dnsName: Check<DnsName> = (value, option) => {
  const [, name, digits] = (typeof value === 'string' && NAME_AND_PORT.exec(value)) || []
  if (name === undefined || name.length > MAX_NAME_CHARACTERS) {
    throw invalidOption(option, 'one DNS name, such as "peers", "peers:7400" or "_covey._tcp.peers"', value)
  }
  if (isIP(name) !== 0) throw invalidOption(option, 'a name (an IP address goes in seeds)', value)
  const srv = name.startsWith('_')
  const port = digits === undefined ? undefined : Number(digits)
  if (srv && port !== undefined) {
    throw invalidOption(option, 'an SRV name with no port, since its records give the ports', value)
  }
  if (port === 0 || (port ?? 0) > 65_535) {
    throw invalidOption(option, 'a name with a port from 1 to 65535', value)
  }
  return { name, srv, port }
}
