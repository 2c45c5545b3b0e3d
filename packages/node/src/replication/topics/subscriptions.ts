import type { Stored } from '@covey/storage'
import { CoveyError } from '../../base/api/errors.ts'
import type { MessageInfo } from '../../base/api/types.ts'
import { keyByteLength } from '../../base/codec/key-bytes.ts'
import type { Reporter } from '../../base/runtime/reporter.ts'
import { type Filter, Interests } from './interests.ts'
import { MAX_INTEREST_BYTES, MAX_INTERESTS, MAX_PATTERNS } from './limits.ts'
import { type Origin, readMessages } from './messages.ts'
import { RecentMap } from './recent-map.ts'

const MAX_CLIENTS = 16_384

export interface Listener {
  /** Listeners share the value and the info, and must change neither. */
  onMessage(value: Stored, info: MessageInfo, topic: string): unknown
  onGap?: (() => unknown) | undefined
}

export interface Subscription {
  /** Resolves once every member knows of the subscription. If it rejects, the subscription has stopped. */
  readonly ready: Promise<void>
  /** No listener is called after this. */
  stop(): void
}

export interface Entry {
  readonly filter: Filter
  readonly listener: Listener
  /** The first version of the process's interests that has this subscription. */
  readonly version: number
  /** Names the listener in a warning. */
  readonly label: string
  /** Until then its caller expects nothing, so nothing counts as missed. */
  ready: boolean
  stopped: boolean
}

/** The subscriptions of one process. It calls their listeners. */
export class Subscriptions {
  /** Counts the changes. */
  version = 0
  readonly #reporter: Reporter
  readonly #entries = new Interests<Set<Entry>>()
  /** By client: the latest term in which a message of it has arrived. */
  readonly #terms = new RecentMap<number, number>(MAX_CLIENTS)
  #nameBytes = 0

  constructor(reporter: Reporter) {
    this.#reporter = reporter
  }

  get empty(): boolean {
    return this.#entries.size === 0
  }

  countOf(filter: Filter): number {
    return this.#entries.get(filter)?.size ?? 0
  }

  filters(): Filter[] {
    return Array.from(this.#entries.entries(), ([filter]) => filter)
  }

  add(filter: Filter, listener: Listener): Entry {
    const entries = this.#entries.get(filter) ?? this.#open(filter)
    const label = `a subscriber of ${filter.name}`
    const entry = { filter, listener, version: ++this.version, label, ready: false, stopped: false }
    entries.add(entry)
    return entry
  }

  remove(entry: Entry): void {
    const entries = this.#entries.get(entry.filter) as Set<Entry>
    entry.stopped = true
    entries.delete(entry)
    this.version++
    if (entries.size > 0) return
    this.#entries.delete(entry.filter)
    this.#nameBytes -= keyByteLength(entry.filter.name)
  }

  /** A subscription that is newer than `version` began after these messages were published. */
  deliver(messages: Uint8Array, version: number, info: MessageInfo): void {
    let overtaken = false
    readMessages(messages, (topic, origin) => {
      if (this.#isOvertaken(origin)) {
        overtaken = true
        return () => undefined
      }
      const entries: Entry[] = []
      for (const matching of this.#entries.matching(topic))
        for (const entry of matching) if (entry.version <= version) entries.push(entry)
      return (value) => {
        for (const { stopped, label, listener } of entries)
          if (!stopped) this.#reporter.guard(label, () => listener.onMessage(value, info, topic))
      }
    })
    if (overtaken) this.tellGap()
  }

  tellGap(): void {
    for (const entry of this.#all()) {
      const { ready, stopped, label, listener } = entry
      if (ready && !stopped) this.#reporter.guard(label, () => listener.onGap?.())
    }
  }

  clear(): void {
    for (const entry of this.#all()) this.remove(entry)
  }

  #all(): Entry[] {
    return [...this.#entries.entries()].flatMap(([, entries]) => [...entries])
  }

  /** The client's later messages have come through another member already, so these would be out of order. */
  #isOvertaken({ client, term }: Origin): boolean {
    if (client === 0) return false
    const latest = this.#terms.get(client) ?? 0
    if (term > latest) this.#terms.set(client, term)
    return term < latest
  }

  #open(filter: Filter): Set<Entry> {
    const nameBytes = this.#nameBytes + keyByteLength(filter.name)
    if (this.#entries.size >= MAX_INTERESTS) throw tooMany(`${MAX_INTERESTS} topics`)
    if (nameBytes > MAX_INTEREST_BYTES) throw tooMany(`topics whose names take ${MAX_INTEREST_BYTES} bytes`)
    if (filter.pattern && this.#entries.patterns.size >= MAX_PATTERNS)
      throw tooMany(`${MAX_PATTERNS} patterns`)
    const entries = new Set<Entry>()
    this.#entries.set(filter, entries)
    this.#nameBytes = nameBytes
    return entries
  }
}

function tooMany(limit: string): CoveyError {
  return new CoveyError('OVERLOADED', `one process may subscribe to at most ${limit}`)
}
