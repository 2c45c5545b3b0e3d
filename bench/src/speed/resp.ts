import { execFile, spawn } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { onExit } from '@covey/e2e'
import type { Bar } from '../chart.ts'
import { freePort, startRedis, untilLogged } from '../redis-server.ts'
import { median, printMethod, printTable, times, verdict, whole } from '../report.ts'
import { VALUE_BYTES } from '../workload.ts'
import { RUNS } from './contest.ts'
import { USUAL_DATA } from './suites.ts'

const TARGET = 0.5
const FLAGS = ['-P', 32, '-r', USUAL_DATA.keys, '-d', VALUE_BYTES, '-n', 1_000_000].map(String)
const CLI = fileURLToPath(new URL('../../../dist/cli.mjs', import.meta.url))

export async function resp(): Promise<Bar[]> {
  printMethod('The Redis protocol', [
    `One \`covey start --resp-port\` beside one redis-server, each under \`redis-benchmark ${FLAGS.join(' ')}\`,`,
    `which has 50 connections and stops at an error. After a warm-up the two alternate: the median of ${RUNS} runs.`,
  ])
  const redis = await startRedis()
  const port = await freePort()
  const covey = spawn(process.execPath, [CLI, 'start', '--port', '0', '--resp-port', String(port)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const forget = onExit(() => covey.kill('SIGKILL'))
  const rows: string[][] = []
  const bars: Bar[] = []
  try {
    await untilLogged(covey, '"ready"')
    for (const command of ['SET', 'GET']) {
      const [ours, theirs]: [number[], number[]] = [[], []]
      for (let run = 0; run <= RUNS; run++) {
        theirs.push(await rateOf(redis.port, command))
        ours.push(await rateOf(port, command))
      }
      const [rate, peer] = [median(ours.slice(1)), median(theirs.slice(1))]
      rows.push([
        command,
        whole(rate),
        whole(peer),
        times(rate / peer),
        verdict(rate / peer >= TARGET, `${TARGET}×`),
      ])
      bars.push({ title: `Redis protocol, ${command}`, ratio: rate / peer, target: TARGET })
    }
  } finally {
    covey.kill('SIGKILL')
    forget()
    redis.stop()
  }
  printTable(['per second', 'Covey', 'Redis', 'ratio', 'target'], rows)
  return bars
}

async function rateOf(port: number, command: string): Promise<number> {
  const args = ['-h', '127.0.0.1', '-p', String(port), '-t', command, '--csv', ...FLAGS]
  const { stdout } = await promisify(execFile)('redis-benchmark', args)
  const rate = new RegExp(`^"${command}","([\\d.]+)"`, 'm').exec(stdout)?.[1]
  if (!rate) throw new Error(`redis-benchmark gave no rate:\n${stdout}`)
  return Number(rate)
}
