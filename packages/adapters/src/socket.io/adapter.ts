import { setTimeout as sleep } from 'node:timers/promises'
import type { CoveyClient, CoveyError, CoveyNode, Member, SubscribeOptions, Topic } from '@covey/node'
import { warn } from '@covey/node/internal'
import {
  type BroadcastOptions,
  ClusterAdapterWithHeartbeat,
  type ClusterMessage,
  type ClusterResponse,
  MessageType,
} from 'socket.io-adapter'
import { isClosed, topicPart } from '../plug-ins/topics.ts'
import { plainData } from './plain-data.ts'
import { Responses } from './responses.ts'
import { Servers, TICK_MS } from './servers.ts'
import { StartUp } from './start-up.ts'

const RETRY_MS = 1_000
/** Each failed try takes the loss of the member that relays for a client. */
const RESPONSE_TRIES = 3

export interface Settings {
  readonly prefix: string
  readonly intervalMs: number
  readonly timeoutMs: number
  readonly onGap: ((namespace: string) => unknown) | undefined
}

type Message = ClusterMessage | ClusterResponse
/** `member` is set if the sender's process is one. `serial` numbers the sender's responses. */
type Envelope = Message & { member?: string; serial?: number }

/** One namespace of one server. It has a topic that all servers share, and one for the responses to it. */
export class CoveyAdapter extends ClusterAdapterWithHeartbeat {
  readonly #node: CoveyClient
  readonly #member: string | undefined
  readonly #settings: Settings
  readonly #topic: Topic<Envelope>
  readonly #servers: Servers
  readonly #timer: NodeJS.Timeout
  readonly #stops: (() => void)[] = []
  readonly #responses = new Responses()
  readonly #startUp = new StartUp()
  #serial = 0
  #closed = false

  constructor(namespace: { readonly name: string }, node: CoveyNode | CoveyClient, settings: Settings) {
    // The base class would drop a server without a word, and broadcasts must stop waiting for it.
    super(namespace, { heartbeatInterval: settings.intervalMs, heartbeatTimeout: Number.POSITIVE_INFINITY })
    this.#node = node
    this.#member = 'name' in node ? node.name : undefined
    this.#settings = settings
    this.#topic = node.topic(`${topicPart(settings.prefix)}#${topicPart(namespace.name)}`)
    this.#servers = new Servers(settings.timeoutMs)
    this.#timer = setInterval(() => this.#tick(), TICK_MS)
    this.#node.on('member:leave', this.#onLeave)
  }

  /** The others answer the first heartbeat, so it is sent once this server can hear them. */
  override async init(): Promise<void> {
    const onGap = () => this.#settings.onGap?.(this.nsp.name)
    await Promise.all([
      this.#subscribe(this.#responsesTo(this.uid), {}),
      this.#subscribe(this.#topic, { onGap }),
    ])
    if (this.#closed) return
    super.init()
    await this.#startUp.endAfterAnswers()
  }

  override close(): void {
    if (this.#closed) return
    super.close()
    this.#closed = true
    clearInterval(this.#timer)
    this.#node.off('member:leave', this.#onLeave)
    for (const stop of this.#stops) stop()
    this.#remove(this.#servers.all)
    this.#startUp.end()
  }

  override async fetchSockets(options: BroadcastOptions): Promise<unknown[]> {
    if (!options.flags?.local) await this.#startUp.over
    return super.fetchSockets(options)
  }

  override broadcastWithAck(...args: Parameters<ClusterAdapterWithHeartbeat['broadcastWithAck']>): void {
    this.#startUp
      .inTurn(!args[1].flags?.local, () => super.broadcastWithAck(...args))
      .catch((error) => this.#fail(`socket.io could not broadcast in ${this.nsp.name}`, error))
  }

  override serverSideEmit(packet: unknown[]): Promise<void> {
    return this.#startUp.inTurn(typeof packet.at(-1) === 'function', () => super.serverSideEmit(packet))
  }

  /** socket.io asks for this right after `broadcastWithAck`, and must get the number that the broadcast went to. */
  override serverCount(): Promise<number> {
    return this.#startUp.inTurn(false, () => super.serverCount())
  }

  override broadcast(packet: unknown, options: BroadcastOptions): Promise<void> {
    return this.#startUp.inTurn(false, () => super.broadcast(packet, options))
  }

  override addSockets(options: BroadcastOptions, rooms: string[]): Promise<void> {
    return this.#startUp.inTurn(false, () => super.addSockets(options, rooms))
  }

  override delSockets(options: BroadcastOptions, rooms: string[]): Promise<void> {
    return this.#startUp.inTurn(false, () => super.delSockets(options, rooms))
  }

  override disconnectSockets(options: BroadcastOptions, close: boolean): Promise<void> {
    return this.#startUp.inTurn(false, () => super.disconnectSockets(options, close))
  }

  /** The base class would start its heartbeats again. */
  override publish(message: Parameters<ClusterAdapterWithHeartbeat['publish']>[0]): void {
    if (!this.#closed) super.publish(message)
  }

  /** Local clients get a broadcast only after this, so it does not wait for the cluster. */
  protected async doPublish(message: ClusterMessage): Promise<string> {
    if (message.type === MessageType.BROADCAST && message.data.requestId !== undefined)
      this.#servers.awaitCounts(message.data.requestId, message.data.opts.flags.timeout ?? 0)
    this.#responses.expect(message)
    this.#send(this.#topic, message, 1)
    return ''
  }

  protected async doPublishResponse(requester: string, response: ClusterResponse): Promise<void> {
    this.#send(this.#responsesTo(requester), { ...response, serial: ++this.#serial }, RESPONSE_TRIES)
  }

  #responsesTo(uid: string): Topic<Envelope> {
    return this.#node.topic(`${topicPart(this.#settings.prefix)}@${uid}`)
  }

  async #send(topic: Topic<Envelope>, message: Envelope, tries: number): Promise<void> {
    if (this.#closed) return
    try {
      await topic.publish(plainData({ ...message, member: this.#member }) as Envelope)
    } catch (error) {
      if (tries > 1 && (error as CoveyError).code === 'OUTCOME_UNKNOWN')
        return this.#send(topic, message, tries - 1)
      this.#fail(`socket.io could not reach the other servers of ${this.nsp.name}`, error)
    }
  }

  /** A lazy client may have no member yet, and nobody would try again for us. */
  async #subscribe(topic: Topic<Envelope>, options: SubscribeOptions): Promise<void> {
    for (; !this.#closed; await sleep(RETRY_MS, undefined, { ref: false })) {
      try {
        const stop = await topic.subscribe((envelope) => this.#hear(envelope), options)
        if (this.#closed) stop()
        else this.#stops.push(stop)
        return
      } catch (error) {
        this.#fail(`socket.io cannot hear the other servers of ${this.nsp.name} yet`, error)
      }
    }
  }

  #hear(message: Envelope): void {
    const { uid, serial } = message
    if (uid === this.uid || this.#closed) return
    this.#servers.hear(uid, message.member)
    if (serial && this.#responses.isRepeat((message as ClusterResponse).data.requestId, uid, serial)) return
    if (message.type === MessageType.BROADCAST_CLIENT_COUNT)
      this.#servers.takeCount(message.data.requestId, uid)
    if (message.type === MessageType.ADAPTER_CLOSE) this.#remove([uid])
    else this.onMessage(message as ClusterMessage)
  }

  #tick(): void {
    this.#responses.tick()
    this.#remove(this.#servers.tick())
  }

  readonly #onLeave = ({ name }: Member): void => this.#remove(this.#servers.on(name))

  /** Whatever waits for these servers goes on as if they had no clients. */
  #remove(uids: readonly string[]): void {
    for (const uid of uids) {
      const from = { uid, nsp: this.nsp.name }
      for (const requestId of this.#servers.remove(uid)) {
        const data = { requestId, clientCount: 0 }
        this.onResponse({ ...from, type: MessageType.BROADCAST_CLIENT_COUNT, data })
      }
      this.onMessage({ ...from, type: MessageType.ADAPTER_CLOSE })
    }
  }

  #fail(what: string, error: unknown): void {
    if (isClosed(error)) this.close()
    else warn(this.#node, what, error)
  }
}
