// Measures the same answer with the cache and without it.
import assert from 'node:assert/strict'
import { availableParallelism, cpus } from 'node:os'
import autocannon from 'autocannon'
import { printTable } from '../support/print-table.js'
import { onExit } from '../support/run.js'
import { countQueries, get } from './client.js'

const CONNECTIONS = 100
const TARGETS = { throughput: 10, latency: 25 }

export async function bench(webs, seconds) {
  const warmUpSeconds = Math.ceil(seconds / 3)
  console.log(`
Method
  autocannon, ${CONNECTIONS} keep-alive connections over the three processes, one request at a time on each.
  Each route gets ${warmUpSeconds} s of warm-up, then ${seconds} s of measurement. Every response body is checked.
  Uncached, each request ranks all products by discount: a scan and a sort, with no index or added delay.
  Requests still unanswered at the end are not counted, though their queries are.
  Load and web processes share this machine: ${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}.
`)

  const body = JSON.stringify(await get(webs[0], '/discounts/uncached'))
  const results = {}
  for (const [name, path] of [
    ['uncached', '/discounts/uncached'],
    ['cached', '/discounts'],
  ]) {
    await measure(webs, path, body, warmUpSeconds)
    results[name] = await measure(webs, path, body, seconds)
  }

  printTable(
    Object.entries(results).map(([route, { perSecond, meanMs, p99Ms, requests, queries }]) => ({
      route,
      'requests/s': whole(perSecond),
      'mean latency': `${meanMs.toFixed(1)} ms`,
      p99: `${p99Ms} ms`,
      requests: whole(requests),
      'database queries': whole(queries),
    })),
  )
  const { cached, uncached } = results
  console.log()
  verdict('Throughput', cached.perSecond / uncached.perSecond, 'as high', TARGETS.throughput)
  verdict('Mean latency', uncached.meanMs / cached.meanMs, 'lower', TARGETS.latency)
}

async function measure(webs, path, expectBody, duration) {
  const before = await countQueries(webs[0])
  const load = autocannon({
    url: webs.map(({ url }) => url + path),
    connections: CONNECTIONS,
    duration,
    expectBody,
  })
  onExit(() => load.stop())

  // autocannon's own mean is of whole milliseconds, which is coarse for a cached answer.
  let requests = 0
  let totalMs = 0
  load.on('response', (_client, _status, _bytes, ms) => {
    requests++
    totalMs += ms
  })

  const result = await load
  assert.equal(result.errors + result.non2xx + result.mismatches, 0, `some requests for ${path} failed`)
  assert.ok(requests > 0, `no request for ${path} was answered`)
  const queries = (await countQueries(webs[0])).queries - before.queries

  // These queue behind the requests that were cut off, so the next run finds the shop idle.
  await Promise.all(webs.map((web) => get(web, path)))
  return {
    requests,
    queries,
    perSecond: requests / result.duration,
    meanMs: totalMs / requests,
    p99Ms: result.latency.p99,
  }
}

function verdict(what, ratio, direction, target) {
  // Rounded down, so that a near miss never prints as the target itself.
  const shown = (Math.floor(ratio * 10) / 10).toFixed(1)
  console.log(`${what}: ${shown}× ${direction}. Target ${target}×: ${ratio >= target ? 'met' : 'not met'}.`)
}

const whole = (number) => Math.round(number).toLocaleString('en')
