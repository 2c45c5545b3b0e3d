import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { formatAddress } from '../../base/codec/address.ts'
import { detached } from '../../base/runtime/detached.ts'
import type { Acceptor, Channel, ChannelHandler, Network } from '../channels/network.ts'
import { type Credentials, HOW_TO_LEAVE_LOOPBACK } from '../security/credentials.ts'
import { chooseDriver, type DriverChoice } from './choose-driver.ts'
import { Dial } from './dial.ts'
import type { Driver } from './driver.ts'
import { broken, codeOf } from './failures.ts'
import { advertisedHost, resolveHost, resolveLoopback } from './hosts.ts'
import type { OnRejected } from './inbound.ts'
import { Listener } from './listener.ts'

const CLOSED = 'the network is closed'

/** Each channel is one TCP connection that carries one `Peer.Exchange` stream, and is never reconnected. */
export class GrpcNetwork implements Network {
  /** Resolves to a message for the user if this network runs on the fallback driver. It never rejects. */
  readonly fallbackWarning: Promise<string | undefined>
  readonly #credentials: Credentials
  readonly #driver: Promise<Driver>
  readonly #dials = new Set<Dial>()
  readonly #listeners = new Set<Listener>()
  #closing: Promise<void> | undefined

  constructor(credentials: Credentials, choice: Promise<DriverChoice> = chooseDriver()) {
    this.#credentials = credentials
    this.#driver = choice.then(({ driver }) => driver)
    this.fallbackWarning = choice.then(({ fallbackWarning }) => fallbackWarning)
  }

  dial(address: string, handler: ChannelHandler): Channel {
    // A connection outlives the caller that first needs it.
    return detached(() => this.#dial(address, handler))
  }

  /**
   * `accept` hears of a connection when its first frame arrives. `onRejected` hears, once, of each that is
   * dropped for garbage, failed TLS, an oversize frame or idling. Throttle its logging: anyone can cause it.
   */
  async listen(
    { host, port }: { host: string; port: number },
    accept: Acceptor,
    onRejected: OnRejected = () => {},
  ): Promise<{ port: number; advertisedHost: string }> {
    let listener: Listener | undefined
    try {
      const ip = await this.#ipToBind(host)
      const driver = await this.#driver
      this.#assertOpen()
      listener = new Listener(driver, this.#credentials.tls, accept, onRejected)
      const bound = await listener.bind(ip, port)
      this.#assertOpen()
      this.#listeners.add(listener)
      return { port: bound.port, advertisedHost: advertisedHost(host, bound.address) }
    } catch (error) {
      await listener?.close()
      throw listenError(formatAddress(host, port), error)
    }
  }

  /** Closes every channel as its own `close` would, so their handlers hear nothing more. */
  close(): Promise<void> {
    this.#closing ??= this.#closeAll()
    return this.#closing
  }

  #dial(address: string, handler: ChannelHandler): Channel {
    const dial = new Dial(address, this.#credentials, this.#driver, handler)
    this.#dials.add(dial)
    dial.ended.then(() => this.#dials.delete(dial))
    if (this.#closing) dial.channel.fail(broken(CLOSED))
    return dial.channel
  }

  async #closeAll(): Promise<void> {
    const dials = [...this.#dials]
    for (const { channel } of dials) channel.close()
    await Promise.all([...dials.map(({ ended }) => ended), ...[...this.#listeners].map((one) => one.close())])
    // The self-test may still be running, and it holds a timer.
    await this.#driver
  }

  /** Resolves the host once, so that the IP that is bound is the one that passed the loopback check. */
  async #ipToBind(host: string): Promise<string> {
    if (host === '') throw new Error('the host is empty')
    const { loopbackOnly } = this.#credentials
    const [ip] = await (loopbackOnly ? resolveLoopback(host) : resolveHost(host))
    if (ip !== undefined) return ip
    if (!loopbackOnly) throw new Error('the host has no address')
    throw new CoveyError(
      'INVALID_OPTION',
      `will not listen on ${host} unprotected: it is not loopback. ${HOW_TO_LEAVE_LOOPBACK}`,
    )
  }

  #assertOpen(): void {
    if (this.#closing) throw new CoveyError('CLOSED', CLOSED)
  }
}

export function listenError(address: string, cause: unknown): CoveyError {
  if (cause instanceof CoveyError) return cause
  return codeOf(cause) === 'EADDRINUSE'
    ? new CoveyError('ADDRESS_IN_USE', `${address} is in use: choose another port, or 0 for a free one`, {
        cause,
      })
    : new CoveyError('INVALID_OPTION', `cannot listen on ${address}: ${messageOf(cause)}`, { cause })
}
