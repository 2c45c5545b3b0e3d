import { randomBytes } from 'node:crypto'
import { type Bag, type CoveyClient, CoveyError, type Table } from '@covey/node'
import { MAX_VALUE_BYTES } from '@covey/node/internal'
import { ignore } from '../checks.ts'

const KEY = 'updates'
/** A larger update is an entry of its own, since a bag's key holds only 4 MiB, and a data folder rewrites all of it. */
const MAX_INLINE_BYTES = 16 * 1024
/** What a stored update counts for, besides its bytes. */
const UPDATE_BYTES = 100
/** A log may grow by a quarter of its document, within these. The upper keeps its updates to what a bag's key holds. */
const MIN_SLACK_BYTES = 32 * 1024
const MAX_SLACK_BYTES = 256 * 1024
const REMOVED_AT_ONCE = 256

/** The id keeps equal updates apart, or removing one that was compacted could remove its replacement. */
interface Item {
  readonly id: string
  /** Left out for a large update, whose key is the id. */
  readonly update?: Uint8Array
}

export type StoredUpdate = Required<Item>

export const weightOf = (update: Uint8Array): number => UPDATE_BYTES + update.length

/** How much a log of these updates may grow before it is compacted. Below zero, it is time. */
export function slackOf(updates: readonly Uint8Array[], whole: Uint8Array): number {
  const allowedBytes = Math.min(MAX_SLACK_BYTES, Math.max(MIN_SLACK_BYTES, whole.length / 4))
  const weights = updates.map(weightOf)
  // The largest is the last compaction's, and is free for as long as the document has not shrunk.
  const freeBytes = Math.min(
    weightOf(whole),
    weights.reduce((largest, weight) => Math.max(largest, weight), 0),
  )
  return weights.reduce((left, weight) => left - weight, freeBytes + allowedBytes)
}

const isLarge = ({ update }: StoredUpdate) => update.length > MAX_INLINE_BYTES
const itemOf = (stored: StoredUpdate): Item => (isLarge(stored) ? { id: stored.id } : stored)

/**
 * A document's updates in the cluster. They are listed in one key of a bag, so a reader gets them as of one moment,
 * and the adds of both sides of a split stay. A large one is listed for as long as it may exist, so none is orphaned.
 */
export class UpdateLog {
  readonly #items: Bag<Item>
  readonly #large: Table<Uint8Array>
  /** Large updates that the latest read found listed and absent. A writer or a heal may yet bring them. */
  #absent: string[] = []

  constructor(node: CoveyClient, name: string) {
    this.#items = node.bag<Item>('covey-yjs', { heal: 'merge' }).partition(name)
    this.#large = node.table<Uint8Array>('covey-yjs-large', { heal: 'merge' }).partition(name)
  }

  async read(): Promise<StoredUpdate[]> {
    for (;;) {
      const items = await this.#items.get(KEY)
      const updates = await Promise.all(items.map(({ id, update }) => update ?? this.#large.get(id)))
      const absentBefore = this.#absent
      this.#absent = items.filter((_, index) => !updates[index]).map(({ id }) => id)
      // An update that has just gone was compacted, and only a new list has its replacement.
      if (this.#absent.every((id) => absentBefore.includes(id)))
        return items.flatMap(({ id }, index) => (updates[index] ? [{ id, update: updates[index] }] : []))
    }
  }

  /** Changes whenever the log does, and costs far less than reading it. */
  async fingerprint(): Promise<string> {
    const entry = await this.#items.inspect(KEY)
    const arrived = await Promise.all(this.#absent.map((id) => this.#large.has(id)))
    return JSON.stringify([entry?.version, entry?.bytes, arrived.includes(true)])
  }

  async add(update: Uint8Array): Promise<StoredUpdate> {
    const stored = { id: randomBytes(9).toString('base64url'), update }
    if (update.length > MAX_VALUE_BYTES)
      throw new CoveyError('TOO_LARGE', `a document may take at most ${MAX_VALUE_BYTES / 2 ** 20} MiB`)
    await this.#items.add(KEY, itemOf(stored))
    if (isLarge(stored)) await this.#addLarge(stored)
    return stored
  }

  /** It adds before it removes, so that a reader, a crash or a rival loses nothing. */
  async compact(whole: Uint8Array, covered: readonly StoredUpdate[]): Promise<void> {
    const ids = new Set((await this.#items.get(KEY)).map(({ id }) => id))
    // A rival has been quicker.
    if (!covered.every(({ id }) => ids.has(id))) return
    await this.add(whole)
    for (let start = 0; start < covered.length; start += REMOVED_AT_ONCE)
      await Promise.all(covered.slice(start, start + REMOVED_AT_ONCE).map((stored) => this.#remove(stored)))
  }

  async #addLarge(stored: StoredUpdate): Promise<void> {
    try {
      await this.#large.set(stored.id, stored.update)
    } catch (error) {
      await this.#remove(stored).catch(ignore)
      throw error
    }
  }

  async #remove(stored: StoredUpdate): Promise<void> {
    if (isLarge(stored)) await this.#large.delete(stored.id)
    await this.#items.remove(KEY, itemOf(stored))
  }
}
