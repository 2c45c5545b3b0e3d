// The parts of mdns-js and dns-js that Covey uses. Some are internal, which is why both are pinned.

declare module 'dns-js' {
  import type BufferConsumer from 'dns-js/lib/bufferconsumer.js'

  export interface ResourceRecord {
    name: string
    type: number
    class: number
    ttl?: number
    /** Of an A record. */
    address?: string
  }

  export interface Packet {
    header: { qr: number }
    question: ResourceRecord[]
    answer: ResourceRecord[]
    additional: ResourceRecord[]
  }

  export interface Writer {
    offset: number
    tell(): number
    seek(offset: number): this
    byte(value: number | string): this
    short(value: number): this
    long(value: number): this
    name(name: string): this
  }

  const library: {
    DNSPacket: new (flags: number) => Packet
    DNSRecord: {
      Type: { A: number; PTR: number; TXT: number; SRV: number; ANY: number }
      Class: { IN: number; FLUSH: number }
      parse(consumer: BufferConsumer): ResourceRecord
      parseQuestion(consumer: BufferConsumer): ResourceRecord
      write(writer: Writer, record: ResourceRecord): void
    }
  }
  export default library
}

declare module 'dns-js/lib/bufferconsumer.js' {
  export default class BufferConsumer {
    constructor(buffer: Buffer)
    byte(): number
    short(): number
  }
}

declare module 'mdns-js/lib/browser.js' {
  import type { EventEmitter } from 'node:events'
  import type { Packet } from 'dns-js'

  export interface Networking extends EventEmitter {
    addUsage(): void
    removeUsage(): void
    send(packet: Packet): void
  }

  export interface Update {
    /** The packet's sender. */
    addresses: string[]
    port?: number
    txt?: string[]
  }

  export default class Browser extends EventEmitter<{ update: [Update] }> {
    constructor(networking: Networking, serviceType: string)
    discover(): void
    stop(): void
  }
}

declare module 'mdns-js/lib/packetfactory.js' {
  import type { Packet } from 'dns-js'

  interface Service {
    serviceType: string
    alias: string
    nameSuffix: string
    port: number
    options: { name: string; txt: Record<string, string>; networkInterface: string }
  }

  const factory: { buildANPacket(this: Service, ttlSeconds: number): Packet }
  export default factory
}
