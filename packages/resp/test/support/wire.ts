import { once } from 'node:events'
import { connect } from 'node:net'

/** Strings are one byte for each character, here and in replies. */
export function encode(words) {
  const bulks = words.map((word) => (Buffer.isBuffer(word) ? word.toString('latin1') : String(word)))
  return `*${bulks.length}\r\n${bulks.map((bulk) => `$${bulk.length}\r\n${bulk}\r\n`).join('')}`
}

/** Where the reply that begins at `from` ends, or -1 if it has not all arrived. */
function endOfReply(text, from) {
  const lineEnd = text.indexOf('\r\n', from)
  if (lineEnd === -1) return -1
  const [type, length] = [text[from], Number(text.slice(from + 1, lineEnd))]
  let at = lineEnd + 2
  if ('$='.includes(type) && length >= 0) return at + length + 2 <= text.length ? at + length + 2 : -1
  const items = type === '%' ? 2 * length : '*~>'.includes(type) ? length : 0
  for (let index = 0; index < items && at !== -1; index++) at = endOfReply(text, at)
  return at
}

/** The replies in an array reply. */
export function itemsOf(reply) {
  const items = []
  for (let at = reply.indexOf('\r\n') + 2; at < reply.length; at += items.at(-1).length)
    items.push(reply.slice(at, endOfReply(reply, at)))
  return items
}

export const contentOf = (bulk) => bulk.slice(bulk.indexOf('\r\n') + 2, -2)
export const bulkOf = (text) => `$${text.length}\r\n${text}\r\n`

/** A client that gives replies exactly as they were sent. */
export class Wire {
  socket
  /** Resolves to the bytes that no call has taken. */
  closed
  #text = ''
  #wake = () => {}

  constructor(socket) {
    this.socket = socket
    socket.setNoDelay(true).setEncoding('latin1')
    socket.on('error', () => {})
    socket.on('data', (text) => {
      this.#text += text
      this.#wake()
    })
    socket.on('close', () => this.#wake())
    this.closed = new Promise((resolve) => socket.on('close', () => resolve(this.#text)))
  }

  static async open(port) {
    const socket = connect(port, '127.0.0.1')
    await once(socket, 'connect')
    return new Wire(socket)
  }

  write(text) {
    this.socket.write(text, 'latin1')
    return this
  }

  async read(count) {
    const replies = []
    while (replies.length < count) {
      const end = endOfReply(this.#text, 0)
      if (end !== -1) {
        replies.push(this.#text.slice(0, end))
        this.#text = this.#text.slice(end)
      } else if (this.socket.closed) throw new Error(`closed after ${replies.length} of ${count} replies`)
      else await new Promise((resolve) => (this.#wake = resolve))
    }
    return replies
  }

  pipeline(commands) {
    return this.write(commands.map(encode).join('')).read(commands.length)
  }

  async call(...words) {
    return (await this.pipeline([words]))[0]
  }
}
