import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { createCache } from '../../src/index.ts'
import { restoreSnapshot, savePages, saveSnapshot } from '../../src/persistence/snapshot/snapshot.ts'
import { ENTRIES } from '../fixtures/snapshot-v1.ts'

const SAMPLE = fileURLToPath(new URL('../fixtures/snapshot-v1.covey', import.meta.url))
const sample = fs.readFileSync(SAMPLE)

let folder: string
let path: string
let cache: ReturnType<typeof createCache>

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'covey-test-'))
  path = join(folder, 'table.covey')
  cache = createCache()
})
afterEach(async () => {
  await cache.close()
  fs.rmSync(folder, { recursive: true })
})

async function* stream(items) {
  yield* items
}

async function read(file, first = async () => {}) {
  const found = []
  await restoreSnapshot(file, async (entries) => {
    await first()
    for await (const entry of entries) found.push(entry)
    return found.length
  })
  return found
}

async function refusal(bytes) {
  fs.writeFileSync(path, bytes)
  const error = await cache.restore(path).catch((error) => error)
  expect(error).toMatchObject({ code: 'INVALID_FILE', message: expect.stringContaining(path) })
  return error.message
}

test('the version 1 sample reads as it was written', async () => {
  expect(await read(SAMPLE)).toStrictEqual(ENTRIES)
})

test('a table comes back with its expiry, tags and partitions, less what has expired', async () => {
  await cache.import(ENTRIES)
  expect(await cache.save(path)).toBe(4)
  const saved = await read(path)
  await saveSnapshot(path, stream([...saved, { key: 'old', value: 1, expiresAt: 1, tags: [] }]))
  await cache.clear()
  expect(await cache.restore(path)).toBe(4)
  expect(await cache.get('__proto__')).toStrictEqual(ENTRIES[3].value)
  expect(await cache.partition('tenant:1').get('expires')).toBe(null)
  expect(await cache.ttl('expires')).toBeGreaterThan(0)
  expect(await cache.invalidateTags(['blue'])).toBe(1)
})

test('an empty table, the largest value and the deepest fit', async () => {
  expect([await cache.save(path), await cache.restore(path)]).toEqual([0, 0])
  const text = 'x'.repeat(16 * 2 ** 20)
  const deep = Array.from({ length: 100 }).reduce((inner) => [inner], 1)
  await cache.setMany(Object.entries({ text, deep, bytes: Buffer.from(text) }))
  await cache.save(path)
  await cache.clear()
  expect(await cache.restore(path)).toBe(3)
  expect((await cache.get('text')) === text).toBe(true)
  expect(Buffer.from(text).equals(await cache.get('bytes'))).toBe(true)
  expect(await cache.get('deep')).toEqual(deep)
}, 30_000)

test('a file cut or changed at any byte is refused, and the table is untouched', async () => {
  for (let at = 1; at < sample.length; at++) {
    expect(await refusal(sample.subarray(0, at))).toMatch(/truncated/)
    const cause = at < 8 ? /not a Covey snapshot/ : at < 12 ? /version/ : /corrupt/
    expect(await refusal(sample.with(at, sample[at] ^ 0x10))).toMatch(cause)
  }
  expect(await cache.size()).toBe(0)
}, 30_000)

test('an empty, foreign, later or lengthened file is refused with the cause', async () => {
  expect(await refusal('')).toMatch(/is empty/)
  expect(await refusal('{}')).toMatch(/not a Covey snapshot/)
  expect(await refusal(sample.with(8, 2))).toMatch(/version 2, and this release reads version 1/)
  expect(await refusal(Buffer.concat([sample, sample]))).toMatch(/bytes after its end/)
  await savePages(path, stream([{ bytes: Uint8Array.of(9), count: 1 }]))
  expect(await refusal(fs.readFileSync(path))).toMatch(/corrupt/)
})

test('a missing block, or damage in the last of many, writes nothing', async () => {
  const many = Array.from({ length: 2_500 }, (_, index) => ({ ...ENTRIES[0], key: `${index}` }))
  await saveSnapshot(path, stream(many))
  const bytes = fs.readFileSync(path)
  const second = 12 + 8 + bytes.readUInt32LE(12) + 32
  expect(await refusal(Buffer.concat([bytes.subarray(0, 12), bytes.subarray(second)]))).toMatch(/checksum/)
  expect(await refusal(bytes.subarray(0, -1))).toMatch(/truncated/)
  expect(await cache.size()).toBe(0)
})

test('a save that fails leaves the old file, and nothing else', async () => {
  fs.writeFileSync(path, sample)
  async function* failing() {
    yield ENTRIES[0]
    throw new Error('the cluster went away')
  }
  await expect(saveSnapshot(path, failing())).rejects.toThrow(/^the cluster went away$/)
  expect(fs.readdirSync(folder)).toEqual(['table.covey'])
  expect(fs.readFileSync(path)).toEqual(sample)
})

test('a save during a restore does not change what is restored', async () => {
  fs.writeFileSync(path, sample)
  expect(await read(path, () => cache.save(path))).toStrictEqual(ENTRIES)
})

test('a save follows a link, and keeps a private file private', async () => {
  fs.writeFileSync(path, sample, { mode: 0o600 })
  fs.symlinkSync(path, join(folder, 'link'))
  await cache.save(join(folder, 'link'))
  expect(await read(path)).toEqual([])
  expect(fs.statSync(path).mode & 0o777).toBe(0o600)
})

test.for(['save', 'restore'])('%s names the path that it cannot use', async (method) => {
  for (const bad of [folder, join(folder, 'no', 'such')]) {
    const message = expect.stringContaining(bad)
    await expect(cache[method](bad)).rejects.toMatchObject({ code: 'DISK_FAILED', message })
  }
})
