import type { Table } from '@covey/node'

const KEYS_PER_DELETE = 1_000

/** The table may hold other things too. */
export async function clearPrefix(table: Table, prefix: string): Promise<void> {
  const keys: string[] = []
  for await (const key of table.keys({ prefix })) {
    if (keys.push(key) === KEYS_PER_DELETE) await table.deleteMany(keys.splice(0))
  }
  await table.deleteMany(keys)
}
