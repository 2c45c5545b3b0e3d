// Shows what the cache does for the shop, and fails if any of it is untrue.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { printTable } from '../support/print-table.js'
import { onExit } from '../support/run.js'
import { addProduct, countQueries, get, renameProduct } from './client.js'
import { money } from './page.js'

const VISITORS = 90
const BASKET = 80

export async function tour(webs) {
  await showDiscounts(webs)
  await showBaskets(webs)
  // Windows cannot freeze a process with a signal.
  if (process.platform !== 'win32') await showFreeze(webs)
  console.log('\nEvery visitor got what the database has.')
}

async function showDiscounts(webs) {
  console.log(`\n${VISITORS} visitors at once ask the three processes for the top discounts:`)
  const discounts = await rush(webs, 1)
  assert.equal(discounts.length, 10)
  console.log()
  printTable(
    discounts.map(({ name, listPrice, price, discount }) => ({
      product: name,
      'list price': money(listPrice),
      price: money(price),
      discount: `${discount.toFixed(2)}%`,
    })),
  )

  console.log(`\n${VISITORS} more visitors come:`)
  await rush(webs, 0)

  const teapot = { name: 'Cast-iron teapot', listPrice: '80.00', price: '4.00' }
  await addProduct(webs[1], teapot)
  console.log(`\n${webs[1].name} adds "${teapot.name}" at 95% off, and ${VISITORS} more visitors come:`)
  const [top] = await rush(webs, 1)
  assert.deepEqual([top.name, top.discount], [teapot.name, 95])
}

async function showBaskets(webs) {
  const [top] = await get(webs[0], '/discounts')
  const ids = [top.id, ...idsFrom(1, BASKET - 1)]

  console.log(`\n${webs[0].name} shows a basket of ${BASKET} products, and then the others do:`)
  await costing(webs, 1, async () => {
    for (const web of webs) await getBasket(web, ids)
  })

  const name = 'Enamel teapot'
  await renameProduct(webs[2], top.id, name)
  console.log(`\n${webs[2].name} renames the teapot, and all three show the basket and the list again:`)
  await costing(webs, 2, async () => {
    for (const web of webs) {
      const [[inBasket], [inList]] = await Promise.all([getBasket(web, ids), get(web, '/discounts')])
      assert.deepEqual([inBasket.name, inList.name], [name, name])
    }
  })
}

async function showFreeze([first, ...others]) {
  const before = await countQueries(first)
  const signal = (name) => others.map(({ pid }) => process.kill(pid, name))
  let frozen = true
  onExit(() => frozen && signal('SIGCONT'))
  console.log(
    `\n${others.map(({ name }) => name).join(' and ')} freeze, and ${VISITORS} visitors ask for new baskets:`,
  )
  signal('SIGSTOP')
  const startMs = performance.now()
  await Promise.all(
    idsFrom(0, VISITORS).map((visitor) => getBasket(first, idsFrom(1000 + (visitor % 9) * 10, 10))),
  )
  const tookMs = Math.round(performance.now() - startMs)
  frozen = false
  signal('SIGCONT')

  const bypasses = (await countOnceWhole(first, others.length + 1)).bypasses - before.bypasses
  assert.ok(bypasses > 0)
  console.log(`  ${first.name} answered all ${VISITORS} requests, and ${bypasses} reads went past the cache.`)
  console.log(`  The slowest took ${tookMs} ms.`)
}

/** On a slow machine the frozen processes may have been dropped, and need a moment to join again. */
async function countOnceWhole(web, size) {
  while (Object.keys((await get(web, '/queries')).results).length < size) await sleep(100)
  return countQueries(web)
}

/** Sends all visitors at once, spread over the processes, and checks each answer against the database. */
async function rush(webs, queries) {
  const answers = await costing(webs, queries, () =>
    Promise.all(idsFrom(0, VISITORS).map((visitor) => get(webs[visitor % webs.length], '/discounts'))),
  )
  const discounts = await get(webs[0], '/discounts/uncached')
  for (const answer of answers) assert.deepEqual(answer, discounts)
  return discounts
}

async function getBasket(web, ids) {
  const products = await get(web, `/basket?ids=${ids}`)
  assert.deepEqual(
    products.map(({ id, discount }) => [id, typeof discount]),
    ids.map((id) => [id, 'number']),
  )
  return products
}

/** Checks the number of queries. On a machine so busy that the cache is late, each bypass may add some. */
async function costing(webs, expected, work) {
  const before = await countQueries(webs[0])
  const result = await work()
  const after = await countQueries(webs[0])
  const queries = after.queries - before.queries
  if (after.bypasses === 0) assert.equal(queries, expected)
  else assert.ok(queries <= expected + 2 * after.bypasses)
  console.log(`  Database queries: ${queries}`)
  return result
}

const idsFrom = (first, count) => Array.from({ length: count }, (_, n) => first + n)
