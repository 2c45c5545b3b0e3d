import { type ClusterMessage, MessageType } from 'socket.io-adapter'
import { TICK_MS } from './servers.ts'

/** How long socket.io waits for the answers to a request that has no timeout of its own. */
const DEFAULT_TIMEOUT_MS = 5_000

/** The responses to this server's requests, kept while those may be open, since a response may be sent twice. */
export class Responses {
  /** By request id. */
  readonly #requests = new Map<string, { readonly heard: Set<string>; leftMs: number }>()

  expect(message: ClusterMessage): void {
    if (!('data' in message && 'requestId' in message.data) || message.data.requestId === undefined) return
    const timeoutMs = message.type === MessageType.SERVER_SIDE_EMIT ? 0 : message.data.opts.flags.timeout
    this.#requests.set(message.data.requestId, { heard: new Set(), leftMs: timeoutMs || DEFAULT_TIMEOUT_MS })
  }

  isRepeat(requestId: string, uid: string, serial: number): boolean {
    const [heard, id] = [this.#requests.get(requestId)?.heard, `${uid} ${serial}`]
    if (heard?.has(id)) return true
    heard?.add(id)
    return false
  }

  tick(): void {
    for (const [requestId, request] of this.#requests) {
      if (request.leftMs < 0) this.#requests.delete(requestId)
      request.leftMs -= TICK_MS
    }
  }
}
