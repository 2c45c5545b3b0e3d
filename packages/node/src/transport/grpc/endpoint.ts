import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { formatAddress } from '../../base/codec/address.ts'
import { listenError } from './grpc-network.ts'
import { resolveHost, resolveLoopback } from './hosts.ts'

/** Where a TCP server is to listen. It binds the IP that was judged, since a second look-up could give another. */
export class Endpoint {
  readonly #host: string
  readonly #ip: string
  readonly #port: number

  private constructor(host: string, ip: string, port: number) {
    this.#host = host
    this.#ip = ip
    this.#port = port
  }

  /** Opens nothing. Resolves to nothing if the host must be loopback and is not. */
  static async resolve(
    host: string,
    port: number,
    { loopbackOnly }: { loopbackOnly: boolean },
  ): Promise<Endpoint | undefined> {
    const [ip] = await (loopbackOnly ? resolveLoopback(host) : resolveHost(host)).catch((error) => {
      throw listenError(formatAddress(host, port), error)
    })
    return ip === undefined ? undefined : new Endpoint(host, ip, port)
  }

  /** Resolves to the port that the server got. */
  async listen(server: Server): Promise<number> {
    await once(server.listen(this.#port, this.#ip), 'listening').catch((error) => {
      throw listenError(formatAddress(this.#host, this.#port), error)
    })
    return (server.address() as AddressInfo).port
  }
}
