/** Silence is counted in ticks, so this process's own stall blames no server. */
export const TICK_MS = 250

interface Server {
  /** The name of the member in its process. A server on a client has none. */
  readonly member: string | undefined
  silentMs: number
}

interface Broadcast {
  /** The servers that have yet to say how many of their clients will acknowledge it. */
  readonly uncounted: Set<string>
  leftMs: number
}

/** The other servers of one namespace, and the broadcasts that wait for them. */
export class Servers {
  readonly #timeoutMs: number
  readonly #servers = new Map<string, Server>()
  /** By request id. */
  readonly #broadcasts = new Map<string, Broadcast>()

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs
  }

  get all(): string[] {
    return [...this.#servers.keys()]
  }

  on(member: string): string[] {
    return this.all.filter((uid) => this.#servers.get(uid)?.member === member)
  }

  hear(uid: string, member: string | undefined): void {
    this.#servers.set(uid, { member, silentMs: 0 })
  }

  awaitCounts(requestId: string, timeoutMs: number): void {
    this.#broadcasts.set(requestId, { uncounted: new Set(this.all), leftMs: timeoutMs })
  }

  /** Returns whether the broadcast was waiting for that count. */
  takeCount(requestId: string, uid: string): boolean {
    return this.#broadcasts.get(requestId)?.uncounted.delete(uid) ?? false
  }

  /** Returns the request ids of the broadcasts that were waiting for its count. */
  remove(uid: string): string[] {
    this.#servers.delete(uid)
    return [...this.#broadcasts.keys()].filter((requestId) => this.takeCount(requestId, uid))
  }

  /** Returns the servers that have been silent for too long. */
  tick(): string[] {
    for (const [requestId, broadcast] of this.#broadcasts) {
      if (broadcast.leftMs < 0 || broadcast.uncounted.size === 0) this.#broadcasts.delete(requestId)
      broadcast.leftMs -= TICK_MS
    }
    const silent: string[] = []
    for (const [uid, server] of this.#servers) {
      server.silentMs += TICK_MS
      if (server.silentMs > this.#timeoutMs) silent.push(uid)
    }
    return silent
  }
}
