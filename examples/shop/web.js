// One web process. Each is also a Covey node, and together they are the cache.
import { createNode } from 'covey'
import pg from 'pg'
import { ready } from '../support/child.js'
import { readProduct } from './form.js'
import { html, json, listen, redirect } from './http.js'
import { page } from './page.js'
import { productsIn } from './products.js'

const { SHOP_NAME: name, SHOP_SEED: seed, SHOP_SCHEMA, DATABASE_URL } = process.env

const pool = new pg.Pool({ connectionString: DATABASE_URL })
pool.on('error', (error) => console.error(`${name} lost a database connection: ${error.message}`))
const products = productsIn(pool, SHOP_SCHEMA)

// A node needs the address of one member, and learns of the others from it.
const node = await createNode({ name, port: 0, seeds: seed ? [seed] : [] })
node.on('warning', (warning) => console.error(`${name}: ${warning.message}`))

// Small and read all the time, so every node keeps a copy. The `ttl` catches changes made outside the shop.
const cache = node.table('shop', { replicas: 'all', ttl: '5m' })

let queries = 0
node.register('queries', () => queries)

function queryDiscounts() {
  queries++
  return products.topDiscounts()
}

/** On a miss, one process runs the query, and every request on any process waits for that result. */
function cachedDiscounts() {
  return cache.fetch('top-discounts', queryDiscounts)
}

async function addProduct(product) {
  await products.add(product)
  // Once this resolves no process serves the old list, and a query that was under way is not cached.
  await cache.delete('top-discounts')
}

const server = await listen({
  'GET /': async () => html(page(name, await cachedDiscounts())),
  'GET /discounts': async () => json(await cachedDiscounts()),
  'GET /discounts/uncached': async () => json(await queryDiscounts()),
  'GET /queries': async () => json(await node.multicall('queries')),
  'POST /products': async (request) => {
    await addProduct(await readProduct(request))
    return redirect('/')
  },
})

ready({ name, url: server.url, address: node.address }, async () => {
  server.close()
  await Promise.all([node.close(), pool.end()])
})
