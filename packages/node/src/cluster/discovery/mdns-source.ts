/// <reference path="./mdns-js.d.ts" />

import { createHash } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Packet } from 'dns-js'
import Browser, { type Networking, type Update } from 'mdns-js/lib/browser.js'
import { CoveyError, messageOf } from '../../base/api/errors.ts'
import { formatAddress } from '../../base/codec/address.ts'
import type { ClusterContext } from '../layout/context.ts'
import { MAX_DISCOVERED } from '../membership/contacts.ts'
import { announcement, readPacket, SERVICE_TYPE, type Service, writePacket } from './mdns-packets.ts'
import { Multicast } from './multicast.ts'
import type { Source } from './source.ts'

type Context = Pick<ClusterContext, 'self' | 'settings' | 'runtime' | 'conditions' | 'reporter'>

const FIRST_PAUSE_MS = 500
const MAX_PAUSE_MS = 10_000
/** After this many queries with no answer, nobody is there. */
const QUERIES_TO_BE_SURE = 2
/** Announcements are at least this far apart, however many queries arrive. */
const MIN_ANNOUNCEMENT_GAP_MS = 500
const TTL_SECONDS = 60
const GOODBYE_TIMEOUT_MS = 250

/**
 * Browses for `_covey._tcp`, and answers others who do. mdns-js is given our socket, and only packets that have
 * been checked. Its `Advertisement` is left out: it shares state between instances, and its timers outlive it.
 */
export class MdnsSource implements Source {
  readonly #context: Context
  readonly #service: Service
  readonly #multicast: Multicast
  readonly #networking: Networking
  readonly #onChange: () => void
  /** By address, oldest first. */
  readonly #heardAtMs = new Map<string, number>()
  #browser: Browser | undefined
  #rounds = 0
  #queryHeard = false
  #announcing = false
  #announcedAtMs = Number.NEGATIVE_INFINITY
  #failing = false

  constructor(context: Context, boundIp: string, port: number, onChange: () => void) {
    this.#context = context
    this.#onChange = onChange
    this.#service = {
      instance: `covey-${context.self.process.toString(36)}`,
      port,
      clusterTag: createHash('sha256').update(context.settings.cluster).digest('hex').slice(0, 16),
    }
    this.#multicast = new Multicast(boundIp, (message, senderIp) => this.#receive(message, senderIp))
    this.#networking = Object.assign(new EventEmitter(), {
      addUsage() {},
      removeUsage() {},
      send: (query: Packet) => void this.#send(() => query),
    })
  }

  get addresses(): string[] {
    return [...this.#heardAtMs.keys()]
  }

  get complete(): boolean {
    return this.#rounds >= QUERIES_TO_BE_SURE
  }

  async round(): Promise<void> {
    const { conditions, runtime } = this.#context
    const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** this.#rounds, MAX_PAUSE_MS)
    await this.#multicast.join().catch((error) => this.#fail(error))
    // A browser reports each service once and forgets none, so each round has a new one.
    this.#browser?.stop()
    this.#browser = new Browser(this.#networking, SERVICE_TYPE).on('update', (update) => this.#hear(update))
    // Every member hears the answers to any query, so a large cluster needs no more queries than a small one.
    if (pauseMs < MAX_PAUSE_MS || !this.#queryHeard) this.#browser.discover()
    await conditions.pause(FIRST_PAUSE_MS)
    this.#queryHeard = false
    await conditions.pause(pauseMs - FIRST_PAUSE_MS)

    this.#rounds++
    for (const [address, atMs] of this.#heardAtMs) {
      if (runtime.now() - atMs > TTL_SECONDS * 1000) this.#heardAtMs.delete(address)
    }
    this.#onChange()
  }

  async close(): Promise<void> {
    this.#failing = true
    const patience = new AbortController()
    const late = sleep(GOODBYE_TIMEOUT_MS, undefined, { signal: patience.signal })
    await Promise.race([this.#send((ip) => announcement(this.#service, ip, 0)), late])
    patience.abort()
    await this.#multicast.close()
  }

  #receive(message: Buffer, senderIp: string): void {
    const packet = readPacket(message)
    if (!packet) return
    if (packet.header.qr === 0 && packet.question.length > 0) {
      this.#queryHeard = true
      this.#announce()
    }
    try {
      this.#networking.emit('packets', [packet], { address: senderIp }, { networkInterface: 'all' })
    } catch {
      // mdns-js may throw on another device's records, and that must not reach the app.
    }
  }

  /** Takes the sender's own IP and no other, so an announcement cannot point us at a third machine. */
  #hear({ addresses: [ip], port, txt }: Update): void {
    if (!ip || !port || !txt?.includes(`cluster=${this.#service.clusterTag}`)) return
    const address = formatAddress(ip, port)
    const known = this.#heardAtMs.delete(address)
    this.#heardAtMs.set(address, this.#context.runtime.now())
    const [oldest = ''] = this.#heardAtMs.keys()
    if (this.#heardAtMs.size > MAX_DISCOVERED) this.#heardAtMs.delete(oldest)
    if (!known) this.#onChange()
  }

  #announce(): void {
    if (this.#announcing) return
    const { runtime } = this.#context
    this.#announcing = true
    runtime.after(Math.max(0, this.#announcedAtMs + MIN_ANNOUNCEMENT_GAP_MS - runtime.now()), async () => {
      await this.#send((ip) => announcement(this.#service, ip, TTL_SECONDS))
      this.#announcedAtMs = runtime.now()
      this.#announcing = false
    })
  }

  #send(packetFrom: (ip: string) => Packet): Promise<void> {
    return this.#multicast.send((ip) => writePacket(packetFrom(ip))).catch((error) => this.#fail(error))
  }

  #fail(cause: unknown): void {
    const message = `cannot use multicast for mdns, and will keep trying: ${messageOf(cause)}`
    if (!this.#failing) this.#context.reporter.warn(new CoveyError('UNAVAILABLE', message, { cause }))
    this.#failing = true
  }
}
