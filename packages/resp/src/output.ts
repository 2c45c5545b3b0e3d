import type { Socket } from 'node:net'
import { Line, Push, Refusal, Replies, type Reply, Verbatim } from './reply.ts'

/** Longer text goes to the socket without waiting for the rest of its batch. */
const MAX_BATCH_CHARACTERS = 64 * 1024
/** Up to here, copying bytes into the batch is cheaper than a chunk of their own. */
const MAX_COPIED_BYTES = 4096

/** Encodes replies, and gathers them so that a batch costs one write. */
export class Output {
  readonly #socket: Socket
  /** What comes before `#text`. */
  #chunks: Uint8Array[] = []
  #chunkBytes = 0
  #text = ''

  constructor(socket: Socket) {
    this.#socket = socket
  }

  get empty(): boolean {
    return this.#text === ''
  }

  /** Roughly what the client has yet to take. */
  get bytes(): number {
    return this.#socket.writableLength + this.#chunkBytes + this.#text.length
  }

  add(reply: Reply, protocol: number): void {
    if (typeof reply === 'string') this.#text += `$${Buffer.byteLength(reply)}\r\n${reply}\r\n`
    else if (reply instanceof Line) this.#text += reply.encoded
    else if (reply === undefined) this.#text += protocol === 3 ? '_\r\n' : '$-1\r\n'
    else if (typeof reply === 'number') this.#text += `:${reply}\r\n`
    else this.#addOther(reply, protocol)
    if (this.#chunkBytes + this.#text.length > MAX_BATCH_CHARACTERS) this.flush()
  }

  flush(): void {
    if (this.empty) return
    const socket = this.#socket
    const [chunks, text] = [this.#chunks, this.#text]
    this.#text = ''
    if (chunks.length === 0) {
      // What must queue goes as bytes, which are counted exactly and lie outside the heap.
      if (socket.writable) socket.write(socket.writableLength > 0 ? Buffer.from(text) : text)
      return
    }
    this.#chunks = []
    const small = this.#chunkBytes <= chunks.length * MAX_COPIED_BYTES
    this.#chunkBytes = 0
    if (!socket.writable) return
    chunks.push(Buffer.from(text))
    socket.cork()
    for (const chunk of small ? [Buffer.concat(chunks)] : chunks) socket.write(chunk)
    socket.uncork()
  }

  #addOther(reply: Exclude<Reply, string | number | Line | undefined>, protocol: number): void {
    if (typeof reply === 'bigint') {
      this.#text += `:${reply}\r\n`
    } else if (reply instanceof Uint8Array) {
      this.#addBytes(`$${reply.length}\r\n`, reply)
    } else if (reply instanceof Refusal) {
      // A line break in a client's text would end the reply, and let the rest pass for another.
      this.#addBytes(`-${reply.kind} `, Buffer.from(reply.message.replace(/[\r\n]/g, ' '), 'latin1'))
    } else if (reply instanceof Verbatim) {
      if (protocol === 3) this.#text += `=${Buffer.byteLength(reply.text) + 4}\r\ntxt:${reply.text}\r\n`
      else this.add(reply.text, protocol)
    } else if (reply instanceof Push) {
      this.#text += `${protocol === 3 ? '>' : '*'}${reply.items.length}\r\n`
      for (const item of reply.items) this.add(item, protocol)
    } else if (reply instanceof Replies) {
      for (const one of reply.each) this.add(one, protocol)
    } else if (reply instanceof Map) {
      this.#text += protocol === 3 ? `%${reply.size}\r\n` : `*${2 * reply.size}\r\n`
      for (const pair of reply) for (const item of pair) this.add(item, protocol)
    } else {
      const items = reply instanceof Set ? [...reply] : (reply as readonly Reply[])
      this.#text += `${protocol === 3 && reply instanceof Set ? '~' : '*'}${items.length}\r\n`
      for (const item of items) this.add(item, protocol)
    }
  }

  #addBytes(header: string, bytes: Uint8Array): void {
    const before = Buffer.from(this.#text + header)
    this.#chunks.push(before, bytes)
    this.#chunkBytes += before.length + bytes.length
    this.#text = '\r\n'
  }
}
