import { LRUCache } from 'lru-cache'
import { builtCovey } from '../built.ts'
import type { Bar } from '../chart.ts'
import { median, printMethod, printTable, times, verdict, whole } from '../report.ts'
import { check, drawKeys, keyAt, valueAt } from '../workload.ts'
import { RUNS } from './contest.ts'
import { USUAL_DATA } from './suites.ts'

const TARGET = 0.7

export async function peek(): Promise<Bar[]> {
  const { keys: count } = USUAL_DATA
  const order = drawKeys(count, undefined)
  printMethod('In one process', [
    `\`peek\` of \`createCache\` and of lru-cache, both limited to the ${whole(count)} uniform keys that they hold.`,
    `Every reply is checked. After a warm-up the two alternate: the median of ${RUNS} runs of ${whole(order.length)} reads.`,
  ])
  const flat = (index: number) => Buffer.from(keyAt(index)).toString('latin1')
  const values = Array.from({ length: count }, (_, index) => valueAt(index))
  const keys = values.map((_, index) => flat(index))
  const covey = (await builtCovey()).createCache({ maxEntries: count })
  const lru = new LRUCache<string, string>({ max: count })
  for (const [index, value] of values.entries()) lru.set(flat(index), value)
  for (const [index, value] of values.entries()) await covey.set(flat(index), value)

  // Two loops, since one that called both would be compiled for neither.
  const loops = [
    () => {
      for (const index of order) check('peek', covey.peek(keys[index] as string), values[index])
    },
    () => {
      for (const index of order) check('peek', lru.peek(keys[index] as string), values[index])
    },
  ]
  const runs = Array.from({ length: RUNS + 2 }, () =>
    loops.map((loop) => {
      const startMs = performance.now()
      loop()
      return (order.length * 1_000) / (performance.now() - startMs)
    }),
  ).slice(2)
  await covey.close()
  const [ours, theirs] = [0, 1].map((side) => median(runs.map((run) => run[side] as number))) as [
    number,
    number,
  ]
  const ratio = ours / theirs
  printTable(
    ['per second', 'Covey', 'lru-cache', 'ratio', 'target'],
    [['peek', whole(ours), whole(theirs), times(ratio), verdict(ratio >= TARGET, `${TARGET}×`)]],
  )
  return [{ title: "createCache peek, to lru-cache's", ratio, target: TARGET }]
}
