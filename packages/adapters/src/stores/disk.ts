import { mkdir, open, readdir, readFile, stat, unlink } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { clearInterval, setInterval } from 'node:timers'
import { CoveyError, type Duration, type Key } from '@covey/node'
import {
  check,
  detached,
  diskFailed,
  hasCode,
  replaceFile,
  syncFolder,
  valueToBytes,
} from '@covey/node/internal'
import { closed, errorListener, ignore, lifetime, textOf } from '../checks.ts'
import { KeyQueue } from '../key-queue.ts'
import type { ErrorListener, TimedStore, TtlOptions } from '../store.ts'
import { expiryOf, HEADER_BYTES, headerOf, nameOf, valueIn } from './disk-format.ts'

/** Bounds the files that are open at once, however many calls there are. */
const LANES = 16
/** A temporary file this old was left by a process that died. */
const ABANDONED_MS = 3_600_000

export interface DiskStoreOptions extends TtlOptions {
  /** How often the files of expired entries are removed. Default: `10m`. */
  sweepInterval?: Duration | undefined
  onError?: ErrorListener | undefined
}

export interface DiskStore<Value = unknown> extends TimedStore<Value, Key> {
  /** Removes the files of expired entries now, and resolves to their number. */
  purge(): Promise<number>
  close(): Promise<void>
}

const folderPath = check.rule<string>(
  'the path of a folder',
  (value) => typeof value === 'string' && value !== '' && !value.includes('\0'),
)

const parse = check.optionsParser('diskStore', {
  ttl: check.withDefault(check.parseTtl, null),
  sweepInterval: check.withDefault(check.parseDelay, 600_000),
  onError: check.withDefault(errorListener, ignore),
})

/** A file for each entry, which outlasts the process. Several processes may share the folder. */
export function diskStore<Value = unknown>(folder: string, options?: DiskStoreOptions): DiskStore<Value> {
  const { ttl, sweepInterval, onError } = parse(options)
  return new Disk(resolve(folderPath(folder, 'the folder')), ttl, sweepInterval, onError)
}

class Disk<Value> implements DiskStore<Value> {
  readonly #folder: string
  readonly #ttlMs: number | null
  readonly #lanes = new KeyQueue()
  readonly #timer: NodeJS.Timeout
  #sweep: Promise<unknown> | undefined
  #closed = false

  constructor(folder: string, ttlMs: number | null, sweepIntervalMs: number, onError: ErrorListener) {
    this.#folder = folder
    this.#ttlMs = ttlMs
    const sweep = () => {
      this.#sweep ??= this.purge()
        .catch((error) => this.#closed || onError(error))
        .finally(() => {
          this.#sweep = undefined
        })
    }
    this.#timer = detached(() => setInterval(sweep, sweepIntervalMs).unref())
  }

  async get(key: Key): Promise<Value | undefined> {
    return this.#inTurn(nameOf(textOf(key)), 'read', async (path) => {
      const file = await readFile(path).catch(ifMissing)
      return file && expiryOf(path, file) > Date.now() ? (valueIn(path, file) as Value) : undefined
    })
  }

  async set(key: Key, value: Value, options?: TtlOptions): Promise<void> {
    const ttlMs = lifetime(options, this.#ttlMs)
    const encoded = valueToBytes(value)
    await this.#inTurn(nameOf(textOf(key)), 'write', async (path) => {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 })
      const header = headerOf(path, Date.now() + (ttlMs ?? Number.POSITIVE_INFINITY), encoded)
      await replaceFile(path, inOrder(header, encoded))
    })
  }

  async delete(key: Key): Promise<boolean> {
    return this.#inTurn(nameOf(textOf(key)), 'write', async (path) => {
      // A file that cannot be read must still go.
      const expiresAt = await readExpiry(path).catch(() => Number.POSITIVE_INFINITY)
      if (!(await remove(path))) return false
      // Or a power cut could bring it back.
      await syncFolder(dirname(path))
      return (expiresAt ?? 0) > Date.now()
    })
  }

  async ttl(key: Key): Promise<number | null | undefined> {
    const leftMs = ((await this.#inTurn(nameOf(textOf(key)), 'read', readExpiry)) ?? 0) - Date.now()
    if (leftMs <= 0) return undefined
    return Number.isFinite(leftMs) ? leftMs : null
  }

  async purge(): Promise<number> {
    if (this.#closed) throw closed('the disk store')
    let count = 0
    for (const branch of await list(this.#folder, /^[0-9a-f]{2}$/)) {
      const folder = join(this.#folder, branch)
      for (const name of await list(folder, /^([0-9a-f]{64}|\.covey-[0-9a-f]+\.tmp)$/)) {
        if (name.endsWith('.tmp')) await removeIfAbandoned(join(folder, name)).catch(ignore)
        else if (await this.#inTurn(name, 'write', removeIfExpired)) count++
      }
    }
    return count
  }

  async close(): Promise<void> {
    this.#closed = true
    clearInterval(this.#timer)
    await Promise.all([this.#sweep, this.#lanes.idle()])
  }

  async #inTurn<Result>(
    name: string,
    verb: 'read' | 'write',
    task: (path: string) => Promise<Result>,
  ): Promise<Result> {
    if (this.#closed) throw closed('the disk store')
    const branch = name.slice(0, 2)
    const path = join(this.#folder, branch, name)
    try {
      return await this.#lanes.run(String(Number.parseInt(branch, 16) % LANES), () => task(path))
    } catch (error) {
      throw error instanceof CoveyError ? error : diskFailed(verb, path, error)
    }
  }
}

async function* inOrder(...chunks: Uint8Array[]): AsyncGenerator<Uint8Array> {
  yield* chunks
}

function ifMissing(error: unknown): undefined {
  if (hasCode(error, 'ENOENT')) return undefined
  throw error
}

async function list(folder: string, pattern: RegExp): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => pattern.test(name))
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return []
    throw diskFailed('read', folder, error)
  }
}

async function readExpiry(path: string): Promise<number | undefined> {
  const file = await open(path, 'r').catch(ifMissing)
  if (!file) return undefined
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0)
    return expiryOf(path, buffer.subarray(0, bytesRead))
  } finally {
    await file.close()
  }
}

async function remove(path: string): Promise<boolean> {
  return (await unlink(path).then(() => true, ifMissing)) ?? false
}

/** A file of a later format is left to the release that wrote it. */
async function removeIfExpired(path: string): Promise<boolean> {
  const expiresAt = await readExpiry(path).catch((error) => {
    if (!hasCode(error, 'INVALID_FILE')) throw error
  })
  return typeof expiresAt === 'number' && expiresAt <= Date.now() && remove(path)
}

async function removeIfAbandoned(path: string): Promise<void> {
  if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await unlink(path)
}
