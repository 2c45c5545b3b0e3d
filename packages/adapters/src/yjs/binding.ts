import { randomBytes } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { CoveyClient, Topic } from '@covey/node'
import { detached, warn } from '@covey/node/internal'
import { ignore } from '../checks.ts'
import { isClosed, topicPart } from '../plug-ins/topics.ts'
import type { YDoc, Yjs } from './library.ts'
import { type StoredUpdate, slackOf, UpdateLog, weightOf } from './update-log.ts'
import { compare, mergeAll, pendingOf } from './updates.ts'

/** The log is checked this soon after any trouble, and then half as often each time. A heal fills it without a word. */
const FIRST_CHECK_MS = 500
const MAX_CHECK_MS = 30_000
/** Edits beyond this are not kept apart, and the next sync finds them in the document. */
const MAX_UNSAVED_BYTES = 512 * 1024
/** The others read a larger update from the log. */
const MAX_PUBLISHED_BYTES = 1024 * 1024

/** Without an update, it asks the others to sync. */
interface Notice {
  readonly from: string
  readonly update?: Uint8Array
}

/**
 * Stores each edit and then publishes it, so whoever subscribes and then reads the log misses none. A _sync_
 * repairs everything else: it gives the document what only the log has, and the log what only the document has.
 */
export class Binding<Doc extends YDoc> {
  readonly #Y: Yjs<Doc>
  readonly #doc: Doc
  readonly #node: CoveyClient
  readonly #name: string
  readonly #log: UpdateLog
  readonly #topic: Topic<Notice>
  readonly #id = randomBytes(9).toString('base64')
  #unsubscribe: (() => void) | undefined
  #unsaved: Uint8Array[] = []
  #unsavedBytes = 0
  /** What the document had pending before the latest update from the cluster. */
  #pending: Uint8Array[] = []
  /** How much more the log may grow before this binding sees whether it needs compacting. */
  #slackBytes = 0
  /** Of the log at the latest sync, unless this binding has added to it since. */
  #fingerprint: string | undefined
  /** Some edits are neither stored nor in `#unsaved`, so only a sync can store them. */
  #behind = false
  #syncDue = true
  #checkDue = false
  /** A failure may have left an update in the log that was never published. */
  #noticeDue = false
  /** After a failure, work waits for the timer. */
  #backingOff = false
  #checkMs = FIRST_CHECK_MS
  #timer: NodeJS.Timeout | undefined
  #working: Promise<void> | undefined
  #closing: Promise<void> | undefined

  static async open<Doc extends YDoc>(
    Y: Yjs<Doc>,
    doc: Doc,
    node: CoveyClient,
    name: string,
  ): Promise<Binding<Doc>> {
    const binding = new Binding(Y, doc, node, name)
    binding.#working = detached(() => binding.#start())
    try {
      await binding.#working
    } catch (error) {
      binding.#closing = Promise.resolve()
      binding.#detach()
      throw error
    }
    binding.#working = undefined
    binding.#checkLater()
    binding.#wake()
    return binding
  }

  private constructor(Y: Yjs<Doc>, doc: Doc, node: CoveyClient, name: string) {
    this.#Y = Y
    this.#doc = doc
    this.#node = node
    this.#name = name
    this.#log = new UpdateLog(node, name)
    this.#topic = node.topic(`covey-yjs#${topicPart(name)}`)
    doc.on('update', this.#onEdit)
    doc.on('destroy', this.#onDestroy)
  }

  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  async #start(): Promise<void> {
    this.#unsubscribe = await this.#topic.subscribe((notice) => this.#hear(notice), {
      onGap: () => this.#repair(),
    })
    if (this.#closing) this.#unsubscribe()
    await this.#store()
  }

  async #close(): Promise<void> {
    const [Y, doc] = [this.#Y, this.#doc]
    this.#detach()
    // A pending update has raised no event, and this document may be the only one that has it.
    const pending = pendingOf(doc).length > 0 && Y.encodeStateAsUpdate(doc, Y.encodeStateVector(doc))
    await this.#working?.catch(ignore)
    if (this.#hasEditsToStore) await this.#store()
    if (pending) await this.#save(pending)
  }

  #detach(): void {
    clearTimeout(this.#timer)
    this.#unsubscribe?.()
    this.#doc.off('update', this.#onEdit)
    this.#doc.off('destroy', this.#onDestroy)
  }

  readonly #onEdit = (update: Uint8Array, origin: unknown): void => {
    if (origin === this && !this.#hasFreedPending) return
    this.#unsavedBytes += weightOf(update)
    if (this.#unsavedBytes <= MAX_UNSAVED_BYTES) this.#unsaved.push(update)
    else this.#syncDue = this.#behind = true
    this.#wake()
  }

  /** Yjs integrates a pending update, which may be another provider's, in the transaction that brings what it lacked. */
  get #hasFreedPending(): boolean {
    return this.#pending.length > 0 && !isDeepStrictEqual(this.#pending, pendingOf(this.#doc))
  }

  readonly #onDestroy = (): void => {
    this.close().catch((error) => this.#warn(error))
  }

  #hear({ from, update }: Notice): void {
    if (update && from !== this.#id) this.#apply(update)
    if (update) this.#count(update, from)
    else if (from !== this.#id) this.#repair()
  }

  /** Every binding sees the log grow, and one that writes acts on it. */
  #count(update: Uint8Array, from: string): void {
    this.#slackBytes -= weightOf(update)
    if (this.#slackBytes >= 0 || from !== this.#id) return
    this.#syncDue = true
    this.#wake()
  }

  #repair(): void {
    this.#syncDue = true
    this.#checkMs = FIRST_CHECK_MS
    this.#checkLater()
    this.#wake()
  }

  get #hasEditsToStore(): boolean {
    return this.#behind || this.#unsaved.length > 0
  }

  get #isDue(): boolean {
    return this.#syncDue || this.#unsaved.length > 0 || this.#noticeDue || this.#checkDue
  }

  #wake(): void {
    if (!this.#backingOff && !this.#closing) this.#working ??= detached(() => this.#work())
  }

  async #work(): Promise<void> {
    // The edits of one turn share an update.
    await undefined
    try {
      while (this.#isDue && !this.#closing) await this.#step()
    } catch (error) {
      if (!this.#noticeDue) this.#checkMs = FIRST_CHECK_MS
      this.#syncDue = this.#noticeDue = this.#backingOff = true
      this.#warn(error)
      if (isClosed(error)) clearTimeout(this.#timer)
      else this.#checkLater()
    }
    this.#working = undefined
  }

  async #step(): Promise<void> {
    if (this.#syncDue || this.#unsaved.length > 0) await this.#store()
    else if (this.#noticeDue) {
      await this.#topic.publish({ from: this.#id })
      this.#noticeDue = false
    } else {
      this.#checkDue = false
      if ((await this.#log.fingerprint()) !== this.#fingerprint) this.#syncDue = true
    }
  }

  async #store(): Promise<void> {
    const hadEdits = this.#hasEditsToStore
    const edits = this.#unsaved.splice(0)
    this.#unsavedBytes = 0
    this.#behind = false
    try {
      await (this.#syncDue ? this.#sync() : this.#save(mergeAll(this.#Y, edits)))
    } catch (error) {
      this.#behind ||= hadEdits
      throw error
    }
  }

  async #save(update: Uint8Array): Promise<StoredUpdate> {
    this.#fingerprint = undefined
    const stored = await this.#log.add(update)
    await this.#topic.publish({ from: this.#id, ...(update.length <= MAX_PUBLISHED_BYTES && { update }) })
    return stored
  }

  async #sync(): Promise<void> {
    const [Y, doc] = [this.#Y, this.#doc]
    this.#syncDue = false
    this.#slackBytes = Number.POSITIVE_INFINITY
    // This comes before the read, or what others publish meanwhile would seem to be missing from the log.
    const own = Y.encodeStateAsUpdate(doc)
    this.#fingerprint = await this.#log.fingerprint()
    const stored = await this.#log.read()
    const updates = () => stored.map(({ update }) => update)
    const { whole, missing } = compare(Y, doc.gc, updates(), own)
    this.#apply(whole)
    if (missing) stored.push(await this.#save(missing))
    const slackBytes = slackOf(updates(), whole)
    // Writers count the same updates, and would otherwise all compact at once.
    this.#slackBytes = (slackBytes < 0 ? slackOf([whole], whole) : slackBytes) * (1 + Math.random())
    if (slackBytes < 0) await this.#compact(whole, stored)
  }

  /** The log is complete without a compaction, so a failed one must not fail a sync. */
  async #compact(whole: Uint8Array, covered: readonly StoredUpdate[]): Promise<void> {
    try {
      await this.#log.compact(whole, covered)
    } catch (error) {
      if (!isClosed(error)) warn(this.#node, `the document ${this.#name} could not be compacted`, error)
    }
  }

  /** Yjs runs the app's observers in here, and what they throw must not fail a sync. */
  #apply(update: Uint8Array): void {
    this.#pending = pendingOf(this.#doc)
    try {
      if (!this.#closing) this.#Y.applyUpdate(this.#doc, update, this)
    } catch (error) {
      warn(this.#node, `an observer of the document ${this.#name} failed`, error)
    }
  }

  #checkLater(): void {
    if (this.#closing) return
    clearTimeout(this.#timer)
    const check = () => {
      this.#checkMs = Math.min(2 * this.#checkMs, MAX_CHECK_MS)
      this.#checkDue = true
      this.#backingOff = false
      this.#checkLater()
      this.#wake()
    }
    this.#timer = detached(() => setTimeout(check, this.#checkMs).unref())
  }

  #warn(error: unknown): void {
    if (!isClosed(error)) warn(this.#node, `the document ${this.#name} is out of step`, error)
  }
}
