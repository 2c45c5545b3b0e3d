import type { Bar } from '../chart.ts'
import { redisVersion } from '../redis-server.ts'
import { printMethod, printTable, times, verdict, whole } from '../report.ts'
import { contest, RUN_MS, RUNS, type Score } from './contest.ts'
import { Arena } from './contestants.ts'
import { type Heat, SUITES, USUAL_DATA } from './suites.ts'

/** Covey beside Redis. `only` picks rows by a part of their title. */
export async function speed(suite: keyof typeof SUITES, only = ''): Promise<Bar[]> {
  printMethod(`Beside Redis: ${suite}`, [
    `Redis ${redisVersion()}: one server on loopback, no TLS, no persistence, through the client that is fastest in a trial.`,
    'Covey: three processes on loopback with `secret` on, default options, and the load inside one of them.',
    'Unless a row says otherwise: 100,000 uniform keys, 100-byte text, 64 in flight. Every reply is checked.',
    `After a warm-up the two alternate, and each figure is the median of ${RUNS} runs of ${RUN_MS / 1_000} s.`,
    'CPU time is that of all processes, the one that makes the load included.',
  ])
  const lines: string[][] = []
  const bars: Bar[] = []
  for (const { data = USUAL_DATA, covey = {}, redis = {}, baseline, rows } of SUITES[suite] as Heat[]) {
    const chosen = rows.filter(({ title }) => title.includes(only))
    if (chosen.length === 0) continue
    const arena = new Arena()
    try {
      const member = await (covey === 'bare Map' ? arena.bareMap(data) : arena.covey(data, covey))
      const peers = baseline ? [await arena.covey(baseline, {})] : await arena.redis(data, redis)
      for (const { title, load, target } of chosen) {
        const [ours, theirs] = await contest(member, peers, load)
        const ratio = ours.rate / theirs.rate
        const judged = target === undefined ? '' : verdict(ratio >= target, `${target}×`)
        lines.push([title, ...cells(ours), times(ratio), judged], ['', ...cells(theirs), '', ''])
        if (covey !== 'bare Map') bars.push({ title, ratio, target })
      }
    } finally {
      await arena.stop()
    }
  }
  printTable(
    ['load', 'through', 'per second', 'lowest to highest', 'p50', 'p99', 'CPU each', 'ratio', 'target'],
    lines,
  )
  return bars
}

function cells({ name, rate, rates, p50Ms, p99Ms, cpuMicros }: Score): string[] {
  const micros = (value: number) => `${value < 10 ? value.toFixed(1) : whole(value)} µs`
  const spread = `${whole(Math.min(...rates))} to ${whole(Math.max(...rates))}`
  return [name, whole(rate), spread, micros(p50Ms * 1e3), micros(p99Ms * 1e3), micros(cpuMicros)]
}
