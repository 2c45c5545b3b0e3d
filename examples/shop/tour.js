// Shows what the cache does for the shop, and fails if any of it is untrue.
import assert from 'node:assert/strict'
import { printTable } from '../support/print-table.js'
import { addProduct, countQueries, get } from './client.js'
import { money } from './page.js'

const VISITORS = 90

export async function tour(webs) {
  const [, second] = webs

  console.log(`\n${VISITORS} visitors at once ask the three processes for the top discounts:\n`)
  const { discounts, queries } = await rush(webs)
  assert.equal(discounts.length, 10)
  assert.equal(queries, 1)
  printTable(
    discounts.map(({ name, listPrice, price, discount }) => ({
      product: name,
      'list price': money(listPrice),
      price: money(price),
      discount: `${discount.toFixed(2)}%`,
    })),
  )
  console.log(`\nDatabase queries: ${queries}`)

  const again = await rush(webs)
  assert.equal(again.queries, 0)
  console.log(`\n${VISITORS} more visitors. Database queries: ${again.queries}`)

  const teapot = { name: 'Cast-iron teapot', listPrice: '80.00', price: '4.00' }
  await addProduct(second, teapot)
  console.log(`\n${second.name} adds "${teapot.name}" at 95% off, and ${VISITORS} more visitors come:\n`)
  const after = await rush(webs)
  for (const web of webs) {
    const [top] = await get(web, '/discounts')
    assert.equal(top.name, teapot.name)
    console.log(`  ${web.name} leads with ${top.name}, ${top.discount}% off`)
  }
  assert.equal(after.queries, 1)
  console.log(`\nDatabase queries: ${after.queries}`)

  console.log('\nEvery visitor got the same list as the database gives.')
}

/** Sends all visitors at once, spread over the processes, and checks each answer against the database. */
async function rush(webs) {
  const before = await countQueries(webs[0])
  const answers = await Promise.all(
    Array.from({ length: VISITORS }, (_, visitor) => get(webs[visitor % webs.length], '/discounts')),
  )
  const queries = (await countQueries(webs[0])) - before

  const discounts = await get(webs[0], '/discounts/uncached')
  for (const answer of answers) assert.deepEqual(answer, discounts)
  return { discounts, queries }
}
