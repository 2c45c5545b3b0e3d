/// <reference path="./mdns-js.d.ts" />
import dnsJs, { type Packet, type Writer } from 'dns-js'
import BufferConsumer from 'dns-js/lib/bufferconsumer.js'
import packetFactory from 'mdns-js/lib/packetfactory.js'

const { DNSPacket, DNSRecord } = dnsJs
const { Type, Class } = DNSRecord

export const SERVICE_TYPE = '_covey._tcp'
const SERVICE_NAME = `${SERVICE_TYPE}.local`
const SERVICE_LABEL = Buffer.from('\x06_covey')
const MAX_PACKET_BYTES = 1_500
/** dns-js reads a byte for each label and pointer, and would follow a loop of pointers for ever. */
const MAX_BYTE_READS = 2_000
const AUTHORITATIVE_RESPONSE = 0x8400

export interface Service {
  /** One label, with no dots. */
  readonly instance: string
  readonly port: number
  /** Short and with no dots, or dns-js could not read it back. */
  readonly clusterTag: string
}

class MeteredConsumer extends BufferConsumer {
  #reads = 0

  override byte(): number {
    if (++this.#reads > MAX_BYTE_READS) throw new Error('its names are too long, or loop')
    return super.byte()
  }
}

/** Only the parts that concern Covey, since mdns-js throws on some of other devices' records. */
export function readPacket(message: Buffer): Packet | undefined {
  if (message.length > MAX_PACKET_BYTES || !message.includes(SERVICE_LABEL)) return undefined
  try {
    const consumer = new MeteredConsumer(message)
    const [, flags = 0, questions = 0, answers = 0] = Array.from({ length: 6 }, () => consumer.short())
    const packet = new DNSPacket(flags)
    for (let left = questions; left > 0; left--) {
      const question = DNSRecord.parseQuestion(consumer)
      const wanted = question.type === Type.PTR || question.type === Type.ANY
      if (wanted && question.name === SERVICE_NAME) packet.question.push(question)
    }
    // A query's answers are only what its sender has heard, and a lifetime of zero is a goodbye.
    for (let left = packet.header.qr ? answers : 0; left > 0; left--) {
      const record = DNSRecord.parse(consumer)
      const ours =
        record.type === Type.PTR ? record.name === SERVICE_NAME : record.name.endsWith(`.${SERVICE_NAME}`)
      if (ours && record.ttl !== 0) packet.answer.push(record)
    }
    return packet
  } catch {
    return undefined
  }
}

export function announcement(
  { instance, port, clusterTag }: Service,
  ip: string,
  ttlSeconds: number,
): Packet {
  const packet = packetFactory.buildANPacket.call(
    {
      serviceType: SERVICE_TYPE,
      alias: `${instance}.${SERVICE_NAME}`,
      nameSuffix: '',
      port,
      // No interface has this name. mdns-js would otherwise list every address of the machine.
      options: { name: instance, txt: { cluster: clusterTag }, networkInterface: '' },
    },
    ttlSeconds,
  )
  // All members share the PTR names, so one must not flush the others from devices' caches.
  for (const record of packet.answer) if (record.type === Type.PTR) record.class = Class.IN
  const name = `${instance}.local`
  packet.additional.push({ name, type: Type.A, class: Class.IN | Class.FLUSH, ttl: ttlSeconds, address: ip })
  return packet
}

export function writePacket({ header, question, answer, additional }: Packet): Buffer {
  const writer = new PlainWriter()
  const flags = header.qr ? AUTHORITATIVE_RESPONSE : 0
  for (const field of [0, flags, question.length, answer.length, 0, additional.length]) writer.short(field)
  for (const record of [...question, ...answer, ...additional]) DNSRecord.write(writer, record)
  return writer.bytes.subarray(0, writer.offset)
}

/** The writer of dns-js ends at 512 bytes, and calls `new Buffer`, which prints a warning in a bundled app. */
class PlainWriter implements Writer {
  readonly bytes = Buffer.alloc(MAX_PACKET_BYTES)
  offset = 0

  tell(): number {
    return this.offset
  }

  seek(offset: number): this {
    this.offset = offset
    return this
  }

  byte(value: number | string): this {
    return this.seek(this.bytes.writeUInt8(Number(value), this.offset))
  }

  short(value: number): this {
    return this.seek(this.bytes.writeUInt16BE(value, this.offset))
  }

  long(value: number): this {
    return this.seek(this.bytes.writeUInt32BE(value, this.offset))
  }

  name(name: string): this {
    for (const label of name.split('.')) {
      this.byte(Buffer.byteLength(label))
      this.offset += this.bytes.write(label, this.offset)
    }
    return this.byte(0)
  }
}
