import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { launch } from '../../../cli/test/support/processes.ts'

/** Three processes of a fixture, as one cluster. The fixture prints its `url` and its node's `address`. */
export async function startApps(fixture) {
  const cluster = randomUUID()
  async function start(...seeds) {
    const path = join(import.meta.dirname, '../fixtures', fixture)
    const { output } = launch(process.execPath, [path, cluster, ...seeds])
    await vi.waitUntil(() => output.stdout || output.stderr, { timeout: 30_000 })
    expect(output.stderr).toBe('')
    return { ...JSON.parse(output.stdout), output }
  }
  const first = await start()
  return [first, ...(await Promise.all([1, 2].map(() => start(first.address))))]
}

/** Sends requests to the apps in turn, all at once, and counts the responses by status. */
export async function flood(apps, path, count) {
  const responses = await Promise.all(Array.from({ length: count }, (_, n) => fetch(apps[n % 3].url + path)))
  const statuses = {}
  for (const { status } of responses) statuses[status] = (statuses[status] ?? 0) + 1
  return { statuses, refused: responses.find(({ status }) => status === 429) }
}
