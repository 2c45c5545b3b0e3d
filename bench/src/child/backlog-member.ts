// The program of each Covey process in the benchmark of backlogs.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { node, nodeCommands, serve, table } from '@covey/e2e/child'
import { check, keyAt } from '../workload.ts'
import { delayCommands } from './delay.ts'

const SLICE = 2_000
/** A paused member is dropped after three seconds at the soonest, which would empty the queue. */
const MAX_FILL_MS = 2_500

const upTo = (count: number, first = 0) => Array.from({ length: count }, (_, index) => first + index)
const bag = () => node().bag('bag')
const large = () => table('large', { replicas: 1 }).partition('one')
const queued = () => table('queued', { replicas: 'all' })
const queue = { unanswered: 0, failed: 0, full: false }

const commands = {
  async fillBag(count: number) {
    for (const index of upTo(count)) await bag().add('key', { member: keyAt(index) })
  },
  async addAtOnce(first: number, count: number) {
    await Promise.all(upTo(count, first).map((index) => bag().add('key', { member: keyAt(index) })))
  },
  checkBag: async (count: number) => check("the bag's size", (await bag().get('key')).length, count),
  async incrementAtOnce(count: number) {
    await Promise.all(upTo(count).map(() => table('counters').incr('key')))
  },

  openQueued: () => queued().ready(),
  /** Writes without waiting until the queue is full or time is up, and gives the number of writes in it. */
  async fillQueue() {
    const answered = () => queue.unanswered--
    const failed = ({ code }: { code: string }) => {
      queue.unanswered--
      if (code === 'OVERLOADED') queue.full = true
      else queue.failed++
    }
    const endMs = performance.now() + MAX_FILL_MS
    for (let first = 0; !queue.full && performance.now() < endMs; first += SLICE) {
      queue.unanswered += SLICE
      for (const index of upTo(SLICE, first)) queued().set(keyAt(index), index).then(answered, failed)
      await nextTurn()
    }
    return queue.unanswered
  },
  queue: () => queue,

  async fillPartition(count: number) {
    for (let first = 0; first < count; first += SLICE)
      await large().setMany(upTo(SLICE, first).map((index) => [keyAt(index), { index }]))
  },
  async holdsPartition() {
    const stats = await node().call<{ tables: Record<string, { entries: number }> }>(node().name, 'stats')
    return (stats.tables.large?.entries ?? 0) > 0
  },
  async walkInVain() {
    for await (const key of large().keys({ where: { index: -1 } })) throw new Error(`${key} should not match`)
  },
  checkPartition: async (count: number) => check("the partition's size", await large().size(), count),
}

export type BacklogCommands = typeof commands & typeof delayCommands

serve({ ...nodeCommands, ...delayCommands, ...commands })
