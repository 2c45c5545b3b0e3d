import { CoveyError, errorFromWire } from '../api/errors.ts'
import type { SecurityOptions } from '../api/types.ts'
import { decodeValue } from '../codec/value.ts'
import { type Frame, Lane } from '../generated/covey/v1/peer.ts'
import { closedByPeer } from '../grpc/failures.ts'
import { GrpcNetwork } from '../grpc/grpc-network.ts'
import { PROTOCOL_VERSION } from '../links/handshake.ts'
import type { Args, Result } from '../rpc/registry.ts'
import { createCredentials } from '../security/credentials.ts'
import { parseAddress } from '../transport/address.ts'
import type { Channel, ChannelFailure } from '../transport/network.ts'
import type { AdminCommands } from './commands.ts'
import { encodeArguments } from './encoding.ts'

export interface AdminOptions extends SecurityOptions {
  address: string
  /** Without it, any cluster will do. */
  cluster?: string | undefined
  /** For the welcome, and then for each command. */
  timeoutMs: number
}

export interface Admin {
  /** Who answered. */
  readonly member: { name: string; address: string }
  run<Name extends keyof AdminCommands>(
    name: Name,
    args: Args<AdminCommands[Name]>,
    timeoutMs?: number,
  ): Promise<Result<AdminCommands[Name]>>
  close(): Promise<void>
}

/** One connection to one node, which runs commands on the client's behalf. It is never reconnected. */
export async function openAdmin(options: AdminOptions): Promise<Admin> {
  parseAddress(options.address)
  const network = new GrpcNetwork(await createCredentials(options))
  const session = new Session(network, options)
  const close = () => {
    session.end(new CoveyError('CLOSED', 'the admin connection is closed'))
    return network.close()
  }
  try {
    const member = await session.greet(options.cluster ?? '')
    return { member, run: (name, args, timeoutMs) => session.run(name, args, timeoutMs), close }
  } catch (error) {
    await close()
    throw error
  }
}

/** The hello waits among the commands, under an id that none of them has. */
const HELLO_ID = 0

interface Waiter {
  name: keyof AdminCommands | 'hello'
  timer: NodeJS.Timeout
  resolve(answer: Frame): void
  reject(error: CoveyError): void
}

class Session {
  readonly #address: string
  readonly #timeoutMs: number
  readonly #channel: Channel
  readonly #waiters = new Map<number, Waiter>()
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

  async greet(cluster: string): Promise<Admin['member']> {
    const { welcome, refusal } = await this.#ask(HELLO_ID, 'hello', {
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
    const { result } = await this.#ask(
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
    for (const id of this.#waiters.keys()) this.#take(id)?.reject(error)
  }

  #ask(id: number, name: Waiter['name'], frame: Frame, timeoutMs = this.#timeoutMs): Promise<Frame> {
    if (this.#ended) return Promise.reject(this.#ended)
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const message = `${this.#address} did not answer ${name} within ${timeoutMs} ms`
        this.#take(id)?.reject(new CoveyError(name === 'hello' ? 'UNAVAILABLE' : 'TIMEOUT', message))
      }, timeoutMs)
      this.#waiters.set(id, { name, timer, resolve, reject })
      this.#channel.send(frame)
    })
  }

  #take(id: number): Waiter | undefined {
    const waiter = this.#waiters.get(id)
    this.#waiters.delete(id)
    clearTimeout(waiter?.timer)
    return waiter
  }

  #onClose({ reason, message }: ChannelFailure): void {
    // A node closes its channels last of all, so it cannot answer `leave` or `shutdown`. An orderly end of
    // the stream is its answer: a process that dies during the handoff ends none.
    const orderly = message === closedByPeer(this.#address).message
    for (const [id, { name }] of this.#waiters) {
      if (name === 'hello') continue
      const waiter = this.#take(id)
      if ((name === 'leave' || name === 'shutdown') && orderly) waiter?.resolve({})
      else waiter?.reject(new CoveyError('OUTCOME_UNKNOWN', `${message} before ${name} was answered`))
    }
    this.end(new CoveyError(reason === 'unauthenticated' ? 'UNAUTHENTICATED' : 'UNAVAILABLE', message))
  }
}
