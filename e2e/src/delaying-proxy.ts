import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'

const LOOPBACK = '127.0.0.1'
const MAX_HELD_BYTES = 8 * 1024 * 1024

/** Forwards to a port on loopback, and delays each direction by half a round trip. */
export class DelayingProxy {
  /** The most that was ever on its way at once on one connection, which is what its sender's window allowed. */
  readonly peakBytes = { out: 0, back: 0 }
  readonly targetPort: number
  readonly #roundTripMs: number
  readonly #sockets = new Set<Socket>()
  readonly #server = createServer((near) => {
    const far = connect(this.targetPort, LOOPBACK)
    this.#forward(near, far, 'out')
    this.#forward(far, near, 'back')
  })

  private constructor(roundTripMs: number, targetPort: number) {
    this.#roundTripMs = roundTripMs
    this.targetPort = targetPort
  }

  /** With no `targetPort` it picks a free one, for a member that will advertise the proxy's address. */
  static async start(roundTripMs: number, targetPort?: number): Promise<DelayingProxy> {
    const placeholder = await listening(createServer())
    const proxy = new DelayingProxy(roundTripMs, targetPort ?? portOf(placeholder))
    await listening(proxy.#server)
    await once(placeholder.close(), 'close')
    return proxy
  }

  get address(): string {
    return `${LOOPBACK}:${portOf(this.#server)}`
  }

  close(): void {
    this.#server.close()
    for (const socket of this.#sockets) socket.destroy()
  }

  #forward(from: Socket, to: Socket, direction: 'out' | 'back'): void {
    let heldBytes = 0
    const later = (task: () => void) => setTimeout(task, this.#roundTripMs / 2)
    this.#sockets.add(from.setNoDelay().on('error', () => {}))
    from.on('close', () => {
      this.#sockets.delete(from)
      later(() => to.end())
    })
    from.on('data', (bytes: Buffer) => {
      heldBytes += bytes.length
      this.peakBytes[direction] = Math.max(this.peakBytes[direction], heldBytes)
      if (heldBytes > MAX_HELD_BYTES) from.pause()
      const onWritten = () => {
        heldBytes -= bytes.length
        from.resume()
      }
      later(() => to.write(bytes, onWritten))
    })
  }
}

async function listening(server: Server): Promise<Server> {
  await once(server.listen(0, LOOPBACK), 'listening')
  return server
}

function portOf(server: Server): number {
  return (server.address() as AddressInfo).port
}
