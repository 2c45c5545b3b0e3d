import { EventEmitter } from 'node:events'
import { CoveyError, type ErrorCode, messageOf, toCoveyError } from '../api/errors.ts'
import type { Logger, NodeEvents } from '../api/types.ts'

const EVENTS: readonly string[] = ['member:join', 'member:leave', 'heal', 'warning']
const REPEAT_AFTER_MS = 60_000
const MAX_TOPICS = 256

type Listener<Event extends keyof NodeEvents> = (payload: NodeEvents[Event]) => void

/** Delivers all events, warnings and logs. An error that a listener or logger throws never reaches the caller. */
export class Reporter {
  /** The number of warnings by code, including repeats that were held back. */
  readonly warnings = new Map<ErrorCode, number>()
  readonly #emitter = new EventEmitter().setMaxListeners(0)
  readonly #logger: Logger | undefined
  readonly #nowMs: () => number
  readonly #warnedAtMs = new Map<string, number>()

  constructor(logger: Logger | undefined, nowMs: () => number) {
    this.#logger = logger
    this.#nowMs = nowMs
  }

  listen<Event extends keyof NodeEvents>(
    how: 'on' | 'once' | 'off',
    event: Event,
    listener: Listener<Event>,
  ): void {
    if (!EVENTS.includes(event)) {
      throw new CoveyError('INVALID_OPTION', `there is no event ${String(event)}: use ${EVENTS.join(', ')}`)
    }
    if (typeof listener !== 'function')
      throw new CoveyError('INVALID_OPTION', 'a listener must be a function')
    this.#emitter[how](event, listener)
  }

  /** Listeners run after the current step, so they never see the node half way through a change. */
  emit<Event extends keyof NodeEvents>(event: Event, payload: NodeEvents[Event]): void {
    for (const listener of this.#emitter.rawListeners(event)) {
      Promise.resolve(payload)
        .then(listener as Listener<Event>)
        .catch((cause) => {
          const error = new CoveyError('INTERNAL', `a ${event} listener threw: ${messageOf(cause)}`, {
            cause,
          })
          if (event === 'warning') this.log('warn', {}, error.message)
          else this.warn(error)
        })
    }
  }

  /** Warns of one topic at most once a minute, since other processes can cause warnings at any rate. */
  warn(error: CoveyError, topic = error.message): void {
    this.warnings.set(error.code, (this.warnings.get(error.code) ?? 0) + 1)
    const nowMs = this.#nowMs()
    for (const [old, atMs] of this.#warnedAtMs) {
      if (nowMs - atMs < REPEAT_AFTER_MS) break
      this.#warnedAtMs.delete(old)
    }
    if (this.#warnedAtMs.has(topic) || this.#warnedAtMs.size >= MAX_TOPICS) return
    this.#warnedAtMs.set(topic, nowMs)
    this.log('warn', { code: error.code }, error.message)
    this.emit('warning', error)
  }

  /** Calls a user's function that nobody waits for. What it throws or rejects with becomes a warning. */
  guard(what: string, call: () => unknown): void {
    const fail = (cause: unknown) => this.callbackFailed(what, cause)
    try {
      const result = call()
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function')
        Promise.resolve(result).catch(fail)
    } catch (cause) {
      fail(cause)
    }
  }

  callbackFailed(what: string, cause: unknown): void {
    if (cause instanceof CoveyError && cause.code === 'CLOSED') return
    this.warn(new CoveyError('CALLBACK_FAILED', `${what} failed: ${messageOf(cause)}`, { cause }), what)
  }

  /** Warns of what a background task throws, except `CLOSED`, which only means that the node has stopped. */
  readonly failure = (thrown: unknown): void => {
    const error = toCoveyError(thrown)
    if (error.code !== 'CLOSED') this.warn(error)
  }

  log(level: keyof Logger, fields: object, message: string): void {
    try {
      const result: unknown = this.#logger?.[level](fields, message)
      if (result instanceof Promise) result.catch(() => undefined)
    } catch {
      // A broken logger leaves nowhere to say so.
    }
  }
}
