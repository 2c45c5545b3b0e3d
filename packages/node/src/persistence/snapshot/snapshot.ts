import { type FileHandle, open } from 'node:fs/promises'
import { messageOf } from '../../base/api/errors.ts'
import type { ExportedEntry, ImportedEntry } from '../../base/api/types.ts'
import { diskFailed, replaceFile } from './files.ts'
import { invalidSnapshot, readBlocks, writeBlocks } from './format.ts'
import { Page, readPage, toPages } from './records.ts'

export function saveSnapshot(path: string, entries: AsyncIterable<ExportedEntry>): Promise<number> {
  return savePages(path, toPages(entries))
}

export function restoreSnapshot(
  path: string,
  importEntries: (entries: AsyncIterable<ExportedEntry>) => Promise<number>,
): Promise<number> {
  async function* entriesOf(pages: AsyncIterable<Page>): AsyncGenerator<ExportedEntry> {
    // The cast is safe, since entries that were saved from a table have every field.
    for await (const page of pages) yield* page.entries() as ExportedEntry[]
  }
  return restorePages(path, (pages) => importEntries(entriesOf(pages)))
}

/** Resolves to the number of entries. */
export async function savePages(path: string, pages: AsyncIterable<Page>): Promise<number> {
  let total = 0
  async function* payloads(): AsyncGenerator<Uint8Array> {
    for await (const { bytes, count } of pages) {
      total += count
      yield bytes
    }
  }
  await replaceFile(path, writeBlocks(payloads()))
  return total
}

/**
 * Calls `use` only once the whole file is verified. Both passes go through one handle, so a `save` that
 * replaces the path in between changes nothing.
 */
export async function restorePages<Result>(
  path: string,
  use: (pages: AsyncIterable<Page>, total: number) => Promise<Result>,
): Promise<Result> {
  const file = await open(path, 'r').catch((cause) => {
    throw diskFailed('read', path, cause)
  })
  try {
    const counts: number[] = []
    for await (const bytes of readBlocks(file, path)) counts.push(decode(bytes, path).length)
    const total = counts.reduce((sum, count) => sum + count, 0)
    return await use(countedPages(file, path, counts), total)
  } finally {
    await file.close()
  }
}

async function* countedPages(file: FileHandle, path: string, counts: number[]): AsyncGenerator<Page> {
  let index = 0
  for await (const bytes of readBlocks(file, path)) yield new Page(bytes, counts[index++] ?? 0)
}

function decode(bytes: Uint8Array, path: string): ImportedEntry[] {
  try {
    return readPage(bytes)
  } catch (error) {
    throw invalidSnapshot(path, `it is corrupt: ${messageOf(error)}`)
  }
}
