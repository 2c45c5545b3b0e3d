import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import { builtCovey } from './built.ts'
import { printMethod, printTable, Unavailable, whole } from './report.ts'

const POLICIES = ['adaptive', 'lru', 'lrw'] as const
const DEFAULT_SIZES = [500, 2_000]

export async function trace(path: string, sizes: readonly number[]): Promise<void> {
  const keys = await readKeys(path)
  printMethod('Hit ratio', [
    `${basename(path)}: ${whole(keys.length)} requests for ${whole(new Set(keys).size)} keys.`,
    'A new `createCache({ maxEntries, eviction })` for each figure: get each key, and set it on a miss.',
  ])
  const { createCache } = await builtCovey()
  const rows: string[][] = []
  for (const maxEntries of sizes.length > 0 ? sizes : DEFAULT_SIZES) {
    const row = [whole(maxEntries)]
    for (const eviction of POLICIES) {
      const cache = createCache({ maxEntries, eviction })
      let hits = 0
      for (const key of keys) {
        if ((await cache.get(key)) === undefined) await cache.set(key, 1)
        else hits++
      }
      await cache.close()
      row.push(`${((100 * hits) / keys.length).toFixed(2)}%`)
    }
    rows.push(row)
  }
  printTable(['entries', ...POLICIES], rows)
}

async function readKeys(path: string): Promise<string[]> {
  const text = await readFile(path, 'utf8').catch((error: Error) => {
    throw new Unavailable(`cannot read the trace: ${error.message}`)
  })
  const keys = text
    .split('\n')
    .map((line) => line.trim())
    .filter((key) => key !== '')
  if (keys.length === 0) throw new Unavailable(`${path} holds no keys: a trace has one on each line`)
  return keys
}
