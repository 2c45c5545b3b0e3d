import type { Socket } from 'node:net'
import { dispatch, resolve } from './dispatch.ts'
import { STRANGER_FRAMES, TRUSTED_FRAMES } from './limits.ts'
import { Output } from './output.ts'
import { HttpRequestError, Parser } from './parser.ts'
import { Pipeline, type Slot } from './pipeline.ts'
import { type Push, Refusal, type Reply, refusalOf } from './reply.ts'
import { ReplyBudget } from './reply-budget.ts'
import type { Request } from './request.ts'
import { type Host, Session } from './session.ts'

/** Closing a socket with unread bytes resets it, and the client might lose our last replies. */
const LINGER_MS = 1_000

/** Runs one client's requests in order, and answers them in order. */
export class Connection {
  readonly session: Session
  /** Resolves once the socket has closed and no command is in flight. */
  readonly closed: Promise<void>
  readonly #socket: Socket
  readonly #parser = new Parser()
  readonly #output: Output
  readonly #pipeline: Pipeline
  /** Requests that have arrived still run, and later bytes are thrown away. */
  #inputEnded = false
  #paused = false
  #stalled = false
  #flushScheduled = false
  #finished = false
  #onFinished!: () => void

  constructor(socket: Socket, host: Host, id: number, address: string) {
    const session = new Session(host, id, address, {
      unreadBytes: () => this.#output.bytes,
      push: (message) => this.#push(message),
      drop: (cause) => this.drop(cause),
    })
    this.session = session
    this.#socket = socket
    this.#output = new Output(socket)
    const { limits } = host
    this.#pipeline = new Pipeline(limits, new ReplyBudget(limits, this.#output))
    const finished = new Promise<void>((resolve) => {
      this.#onFinished = resolve
    })
    this.closed = new Promise<void>((resolve) => socket.once('close', () => resolve(finished)))
    socket.on('data', (chunk: Buffer) => {
      if (this.#inputEnded || session.ending) return
      this.#parser.feed(chunk)
      this.#pump()
    })
    socket.on('drain', () => this.#stalled && this.#pump())
    socket.on('timeout', () => this.drop('it does not read its replies'))
    socket.on('end', () => this.end())
    socket.on('close', () => this.end())
    socket.on('error', () => socket.destroy())
  }

  /** Answers the requests that have arrived, and then closes. */
  end(): void {
    this.#inputEnded = true
    this.#pump()
  }

  /** Closes at once. Commands in flight, and an EXEC that has begun, still finish. */
  drop(cause: string): void {
    if (this.#socket.destroyed) return
    this.session.ending = true
    this.session.host.onDropped(this.session, cause)
    this.#socket.destroy()
  }

  #pump(): void {
    if (this.#finished) return
    const { session } = this
    const waiting = this.#startCommands()
    const done = !waiting && (this.#inputEnded || session.ending)
    this.#setPaused(waiting && this.#parser.bufferedBytes > session.host.limits.maxUnreadBytes)
    if (this.#pipeline.empty) {
      this.#output.flush()
      if (done) this.#finish()
    } else this.#flushSoon()
  }

  /** The other replies are often only a promise away, and messages come in batches. */
  #flushSoon(): void {
    if (this.#flushScheduled || this.#output.empty) return
    this.#flushScheduled = true
    setImmediate(() => {
      this.#flushScheduled = false
      this.#output.flush()
    })
  }

  #push(message: Push): void {
    if (this.session.ending) return
    this.#output.add(message, this.session.protocol)
    this.#flushSoon()
  }

  /** Returns whether it stopped with requests that may still have to run. */
  #startCommands(): boolean {
    const { session } = this
    while (!this.#isStalled()) {
      this.#resumeDeferred()
      const { executing } = session
      if (!executing && this.#pipeline.empty) session.subscriber.release()
      const request = executing ? executing.next : this.#nextRequest()
      if (!request) return false
      if (!this.#tryStart(request, executing !== undefined || session.host.strictOrder)) return true
      if (!executing) this.#parser.advance()
      else executing.advance()
      if (session.executing?.length === 0) session.executing = undefined
    }
    return true
  }

  #resumeDeferred(): void {
    const slot = this.#pipeline.resume()
    if (!slot) return
    // Nobody is left to take the values of a socket that has closed.
    const read = async () =>
      this.#socket.destroyed ? undefined : slot.reread?.(slot.keys, this.session, slot.room)
    this.#await(read(), slot)
  }

  #nextRequest(): Request | undefined {
    const { session } = this
    if (session.ending) return undefined
    try {
      return this.#parser.peek(session.authenticated ? TRUSTED_FRAMES : STRANGER_FRAMES)
    } catch (thrown) {
      session.ending = true
      if (thrown instanceof HttpRequestError) this.drop('it sent an HTTP request')
      else this.#answer(refusalOf(thrown))
      return undefined
    }
  }

  #tryStart(request: Request, alone: boolean): boolean {
    const resolved = resolve(this.session, request)
    const command = resolved instanceof Refusal ? undefined : resolved
    if (!this.#pipeline.admits(command, request, alone)) return false
    let result: Reply | Promise<Reply>
    try {
      result = dispatch(this.session, request, resolved, this.#pipeline.room)
    } catch (thrown) {
      result = this.#refusalOf(thrown)
    }
    if (result instanceof Promise) this.#await(result, this.#pipeline.open(command, request, alone))
    else this.#answer(result)
    return true
  }

  #answer(reply: Reply): void {
    if (this.#pipeline.empty) this.#output.add(reply, this.session.protocol)
    else this.#pipeline.hold(reply)
  }

  #await(result: Promise<Reply>, slot: Slot): void {
    const settle = (reply: Reply) => {
      const pipeline = this.#pipeline
      pipeline.settle(slot, reply)
      for (let first = pipeline.shift(); first; first = pipeline.shift())
        this.#output.add(first.reply, this.session.protocol)
      this.#pump()
    }
    result.then(settle, (thrown) => settle(this.#refusalOf(thrown)))
  }

  #refusalOf(thrown: unknown): Refusal {
    // Not by the error's code, since a `CLOSED` may come from another member.
    if (this.session.keyspace.closing) this.session.host.onNodeClosed()
    return refusalOf(thrown)
  }

  #isStalled(): boolean {
    const { authenticated, host } = this.session
    const limit = authenticated ? host.limits.maxOutputBytes : host.limits.maxStrangerOutputBytes
    if (this.#output.bytes > limit) this.#output.flush()
    // Only a socket that needs to drain will say when it has.
    const stalled = this.#output.bytes > limit && this.#socket.writableNeedDrain
    if (stalled !== this.#stalled) this.#socket.setTimeout(stalled ? host.limits.stallMs : 0)
    this.#stalled = stalled
    return stalled
  }

  #setPaused(paused: boolean): void {
    if (paused === this.#paused) return
    this.#paused = paused
    if (paused) this.#socket.pause()
    else this.#socket.resume()
  }

  #finish(): void {
    const socket = this.#socket
    this.#finished = true
    this.session.subscriber.stop()
    this.#onFinished()
    if (socket.destroyed) return
    socket.setTimeout(this.session.host.limits.stallMs)
    socket.end(() => {
      if (socket.destroyed) return
      const linger = setTimeout(() => socket.destroy(), LINGER_MS)
      socket.once('close', () => clearTimeout(linger))
    })
  }
}
