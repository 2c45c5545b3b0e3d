import { isHttp, splitInline } from './inline.ts'
import { type FrameLimits, MAX_LINE_BYTES } from './limits.ts'
import { Refusal } from './reply.ts'
import { Request } from './request.ts'

const [CR, LF, STAR, DOLLAR, MINUS, ZERO] = [0x0d, 0x0a, 0x2a, 0x24, 0x2d, 0x30]
const MAX_LENGTH_DIGITS = 18
/** A request with more arguments than this does not leave its list of bounds behind. */
const MAX_KEPT_BOUNDS = 256
const EMPTY: Buffer = Buffer.alloc(0)

/** After one of these, the rest of the stream has no meaning. */
export class ProtocolError extends Refusal {
  constructor(cause: string) {
    super(`Protocol error: ${cause}`)
  }
}

export class HttpRequestError extends Error {}

/**
 * Finds requests in a stream of bytes. A request that lies within one chunk is not copied. One that does not
 * is taken up where it broke off, and memory grows with the bytes that arrive, never with a length announced.
 */
export class Parser {
  readonly #request = new Request(EMPTY)
  #buffer = EMPTY
  /** Where the current request begins, and where the bytes received end. */
  #start = 0
  #end = 0
  /** How much of the current request has been read. */
  #read = 0
  /** How many arguments it has, or zero before its first line is read. */
  #expected = 0
  #ready: Request | undefined
  /** The number in the line that `#readLength` last passed. */
  #length = 0

  get bufferedBytes(): number {
    return this.#end - this.#start
  }

  feed(chunk: Buffer): void {
    const kept = this.bufferedBytes
    if (kept === 0) {
      this.#buffer = chunk
      this.#start = 0
      this.#end = chunk.length
      return
    }
    // A chunk has no room at its end, so only our own buffers are ever written to.
    if (this.#end + chunk.length > this.#buffer.length) {
      const grown = Buffer.allocUnsafe(2 * kept + chunk.length)
      this.#buffer.copy(grown, 0, this.#start, this.#end)
      this.#buffer = grown
      this.#start = 0
      this.#end = kept
    }
    this.#end += chunk.copy(this.#buffer, this.#end)
  }

  /** The next whole request, if there is one. It stays the next until `advance`. */
  peek(limits: FrameLimits): Request | undefined {
    const request = this.#request
    while (!this.#ready) {
      if (this.#start === this.#end) {
        this.#buffer = request.buffer = EMPTY
        return undefined
      }
      if (!(this.#buffer[this.#start] === STAR ? this.#readArray(limits) : this.#readInline()))
        return undefined
      // Redis skips empty lines and empty arrays.
      if (!this.#ready) this.advance()
    }
    request.buffer = this.#buffer
    request.base = this.#start
    return this.#ready
  }

  advance(): void {
    this.#start += this.#read
    this.#read = this.#expected = 0
    this.#ready = undefined
    this.#request.reset()
    if (this.#request.bounds.length > MAX_KEPT_BOUNDS) this.#request.bounds = []
  }

  /** Returns whether it reached the end of the request. */
  #readArray(limits: FrameLimits): boolean {
    const buffer = this.#buffer
    const start = this.#start
    const request = this.#request
    if (this.#expected === 0) {
      const next = this.#readLength(start + 1, 'multibulk')
      if (next === 0) return false
      if (this.#length > limits.maxArguments) throw new ProtocolError(`${limits.excess} multibulk length`)
      this.#read = next - start
      if (this.#length <= 0) return true
      this.#expected = this.#length
    }
    while (request.count < this.#expected) {
      const at = start + this.#read
      if (at === this.#end) return false
      if (buffer[at] !== DOLLAR)
        throw new ProtocolError(`expected '$', got '${String.fromCharCode(buffer[at] as number)}'`)
      const first = this.#readLength(at + 1, 'bulk')
      if (first === 0) return false
      if (this.#length < 0) throw new ProtocolError('invalid bulk length')
      if (this.#length > limits.maxBulkBytes) throw new ProtocolError(`${limits.excess} bulk length`)
      const end = first + this.#length
      if (end - start > limits.maxFrameBytes)
        throw new ProtocolError(`a request may have at most ${limits.maxFrameBytes} bytes`)
      if (end + 2 > this.#end) return false
      if (buffer[end] !== CR || buffer[end + 1] !== LF)
        throw new ProtocolError('a bulk string is longer than its stated length')
      request.bounds[2 * request.count] = first - start
      request.bounds[2 * request.count + 1] = end - start
      request.count++
      this.#read = end + 2 - start
    }
    this.#ready = request
    return true
  }

  /** Returns where the next line begins, or zero if this one has not all arrived. */
  #readLength(from: number, what: string): number {
    const buffer = this.#buffer
    const end = this.#end
    const first = from < end && buffer[from] === MINUS ? from + 1 : from
    let length = 0
    let at = first
    for (; at < end && buffer[at] !== CR; at++) {
      const digit = (buffer[at] as number) - ZERO
      const zeroLeads = length === 0 && (at > first || (digit === 0 && first > from))
      if (digit < 0 || digit > 9 || zeroLeads || at - first === MAX_LENGTH_DIGITS)
        throw new ProtocolError(`invalid ${what} length`)
      length = 10 * length + digit
    }
    if (at + 2 > end) return 0
    if (at === first || buffer[at + 1] !== LF) throw new ProtocolError(`invalid ${what} length`)
    this.#length = first > from ? -length : length
    return at + 2
  }

  #readInline(): boolean {
    const window = this.#buffer.subarray(this.#start, Math.min(this.#end, this.#start + MAX_LINE_BYTES))
    const newline = window.indexOf(LF, this.#read)
    if (newline === -1) {
      if (window.length === MAX_LINE_BYTES) throw new ProtocolError('too big inline request')
      this.#read = window.length
      return false
    }
    const line = window.toString('latin1', 0, newline)
    if (isHttp(line)) throw new HttpRequestError()
    const words = splitInline(line)
    if (!words) throw new ProtocolError('unbalanced quotes in request')
    this.#read = newline + 1
    if (words.length > 0) this.#ready = Request.of(words)
    return true
  }
}
