import { CoveyError, errorFromWire } from '../../base/api/errors.ts'
import type { SecurityOptions } from '../../base/api/types.ts'
import { decodeValue } from '../../base/codec/value.ts'
import { type Frame, Lane } from '../../base/generated/covey/v1/peer.ts'
import { PROTOCOL_VERSION } from '../../cluster/links/handshake.ts'
import type { Channel, ChannelFailure } from '../../transport/channels/network.ts'
import { closedByPeer } from '../../transport/grpc/failures.ts'
import type { GrpcNetwork } from '../../transport/grpc/grpc-network.ts'
import type { AdminCommands } from './commands.ts'
import { encodeArguments } from './encoding.ts'

export interface AdminOptions extends SecurityOptions {
  address: string
  /** The cluster's expected name. Without it, any cluster is accepted. */
  cluster?: string | undefined
  /** The timeout for the handshake, and the default for each command. */
  timeoutMs: number
}

/** The hello is tracked as a pending request, under an id that no command uses. */
const HELLO_ID = 0

interface PendingRequest {
  name: keyof AdminCommands | 'hello'
  timer: NodeJS.Timeout
  resolve(answer: Frame): void
  reject(error: CoveyError): void
}

/** The client's end of the admin lane: it matches answers to commands, and times them out. */
export class AdminSession {
  readonly #address: string
  readonly #timeoutMs: number
  readonly #channel: Channel
  readonly #pending = new Map<number, PendingRequest>()
  #lastId = HELLO_ID
  #ended: CoveyError | undefined

  constructor(network: GrpcNetwork, { address, timeoutMs }: AdminOptions) {
    this.#address = address
    this.#timeoutMs = timeoutMs
    this.#channel = network.dial(address, {
      onFrame: (frame) => this.#take(frame.result?.id ?? HELLO_ID)?.resolve(frame),
      onClose: (failure) => this.#onClose(failure),
    })
  }

  async handshake(cluster: string): Promise<{ name: string; address: string }> {
    const { welcome, refusal } = await this.#request(HELLO_ID, 'hello', {
      hello: {
        protocol: PROTOCOL_VERSION,
        lane: Lane.LANE_ADMIN,
        cluster,
        partitions: 0,
        intendedName: '',
        intendedProcess: 0,
        serial: 0,
      },
    })
    if (welcome) return { name: welcome.name, address: welcome.address }
    if (refusal) throw errorFromWire(refusal)
    throw new CoveyError('UNAVAILABLE', `${this.#address} sent neither a welcome nor a refusal`)
  }

  async run<Value>(name: keyof AdminCommands, args: unknown, timeoutMs?: number): Promise<Value> {
    const id = ++this.#lastId
    const { result } = await this.#request(
      id,
      name,
      { command: { id, name, args: encodeArguments(args) } },
      timeoutMs,
    )
    if (result?.failure) throw errorFromWire(result.failure)
    return (result && decodeValue(result.value)) as Value
  }

  end(error: CoveyError): void {
    this.#ended ??= error
    for (const id of this.#pending.keys()) this.#take(id)?.reject(error)
  }

  #request(
    id: number,
    name: PendingRequest['name'],
    frame: Frame,
    timeoutMs = this.#timeoutMs,
  ): Promise<Frame> {
    if (this.#ended) return Promise.reject(this.#ended)
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const message = `${this.#address} did not answer ${name} within ${timeoutMs} ms`
        this.#take(id)?.reject(new CoveyError(name === 'hello' ? 'UNAVAILABLE' : 'TIMEOUT', message))
      }, timeoutMs)
      this.#pending.set(id, { name, timer, resolve, reject })
      this.#channel.send(frame)
    })
  }

  #take(id: number): PendingRequest | undefined {
    const request = this.#pending.get(id)
    this.#pending.delete(id)
    clearTimeout(request?.timer)
    return request
  }

  #onClose({ reason, message }: ChannelFailure): void {
    // A node closes its channels last of all, so it cannot answer `leave` or `shutdown`. An orderly end of
    // the stream counts as success, since a process that dies during the handoff only breaks the stream.
    const orderly = message === closedByPeer(this.#address).message
    for (const [id, { name }] of this.#pending) {
      if (name === 'hello') continue
      const request = this.#take(id)
      if ((name === 'leave' || name === 'shutdown') && orderly) request?.resolve({})
      else request?.reject(new CoveyError('OUTCOME_UNKNOWN', `${message} before ${name} was answered`))
    }
    this.end(new CoveyError(reason === 'unauthenticated' ? 'UNAUTHENTICATED' : 'UNAVAILABLE', message))
  }
}
