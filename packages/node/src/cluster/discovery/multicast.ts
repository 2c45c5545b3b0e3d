import { createSocket, type Socket } from 'node:dgram'
import { once } from 'node:events'
import { BlockList } from 'node:net'
import { messageOf } from '../../base/api/errors.ts'
import { codeOf } from '../../transport/grpc/failures.ts'
import { isWildcard, ownAddresses } from '../../transport/grpc/hosts.ts'

const GROUP = '224.0.0.251'
const PORT = 5353

interface Link {
  readonly ip: string
  readonly subnet: BlockList
}

/** The mDNS group, on the IPv4 networks that a listener on `boundIp` can be reached from. */
export class Multicast {
  readonly #boundIp: string
  readonly #onMessage: (message: Buffer, senderIp: string) => void
  #socket: Socket | undefined
  #links: Link[] = []
  /** The outgoing interface is a setting of the socket, so packets leave one at a time. */
  #sending = Promise.resolve()

  constructor(boundIp: string, onMessage: (message: Buffer, senderIp: string) => void) {
    this.#boundIp = boundIp
    this.#onMessage = onMessage
  }

  /** Call it again to take up networks that have appeared since. Rejects if none can be used. */
  async join(): Promise<void> {
    const socket = this.#socket ?? (await this.#bind())
    let problem = 'there is no IPv4 network'
    this.#links = linksOf(this.#boundIp).filter(({ ip }) => {
      try {
        socket.addMembership(GROUP, ip)
        return true
      } catch (error) {
        problem = messageOf(error)
        return codeOf(error) === 'EADDRINUSE'
      }
    })
    if (this.#links.length === 0) throw new Error(problem)
  }

  /** Sends on each network. Rejects if none takes it. */
  send(messageFrom: (ip: string) => Buffer): Promise<void> {
    const sent = this.#sending.then(async () => {
      const errors: unknown[] = []
      const links = this.#links
      for (const { ip } of links)
        await this.#sendFrom(ip, messageFrom(ip)).catch((error) => errors.push(error))
      if (errors.length > 0 && errors.length === links.length) throw errors[0]
    })
    this.#sending = sent.catch(() => {})
    return sent
  }

  async close(): Promise<void> {
    const socket = this.#socket
    this.#socket = undefined
    this.#links = []
    if (socket) await new Promise<void>((resolve) => socket.close(resolve))
  }

  async #bind(): Promise<Socket> {
    const socket = createSocket({ type: 'udp4', reuseAddr: true })
    this.#socket = socket
    socket.on('error', () => {})
    socket.on('message', (message, { address }) => {
      if (this.#links.some(({ subnet }) => subnet.check(address))) this.#onMessage(message, address)
    })
    try {
      // A socket bound to the group takes no unicast that was meant for the system's own responder. Only Linux
      // can also send from such a socket.
      const listening = once(socket, 'listening')
      socket.bind({ address: process.platform === 'linux' ? GROUP : '0.0.0.0', port: PORT, exclusive: true })
      await listening
      socket.setMulticastTTL(255)
      return socket
    } catch (error) {
      await this.close()
      throw error
    }
  }

  #sendFrom(ip: string, message: Buffer): Promise<void> {
    return new Promise((resolve, reject) => {
      const socket = this.#socket
      if (!socket) return resolve()
      socket.setMulticastInterface(ip)
      socket.send(message, PORT, GROUP, (error) => (error ? reject(error) : resolve()))
    })
  }
}

function linksOf(boundIp: string): Link[] {
  const all = ownAddresses().flatMap(({ address, family, cidr, internal }) => {
    if (family !== 'IPv4' || cidr === null) return []
    const subnet = new BlockList()
    subnet.addSubnet(address, Number(cidr.split('/')[1]))
    return [{ ip: address, subnet, internal }]
  })
  if (!isWildcard(boundIp)) {
    const link = all.find(({ subnet }) => subnet.check(boundIp))
    return link ? [{ ip: boundIp, subnet: link.subnet }] : []
  }
  const outward = all.filter(({ internal }) => !internal)
  return outward.length > 0 ? outward : all
}
