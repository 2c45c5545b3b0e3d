// An app that uses the cluster through its client Service. At SIGTERM it checks every key, and reports.
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { connect } from 'covey'

const client = await connect({
  seeds: ['covey:7400'],
  cluster: 'covey-peers.shop',
  secret: readFileSync('/run/secrets/covey/secret', 'utf8'),
})
const table = client.table('load')
const expected = new Map(Array.from({ length: 5000 }, (_, n) => [`kept:${n}`, n]))
await table.setMany([...expected])

const failures = []
let steps = 0
let running = true
process.once('SIGTERM', () => {
  running = false
})

async function check(key) {
  const found = await table.get(key)
  if (found !== expected.get(key)) failures.push(`${key} is ${found}, not ${expected.get(key)}`)
}

async function step(worker, count) {
  const [fresh, counter] = [`fresh:${worker}:${count}`, `counter:${worker}:${count % 20}`]
  await table.set(fresh, count)
  expected.set(fresh, count)
  await table.incr(counter)
  expected.set(counter, (expected.get(counter) ?? 0) + 1)
  if (count % 5 === 0) {
    await table.delete(fresh)
    expected.set(fresh, undefined)
  }
  await Promise.all([fresh, counter, `kept:${count % 5000}`].map(check))
}

async function work(worker) {
  for (let count = 0; running; count++) {
    await step(worker, count).catch((error) => failures.push(String(error)))
    if (++steps % 100 === 0) console.log('progress')
    await sleep(40)
  }
}

await Promise.all(Array.from({ length: 8 }, (_, worker) => work(worker)))
await Promise.all([...expected.keys()].map(check))
await client.close()
console.log(JSON.stringify({ failures: failures.slice(0, 20) }))
