// One web process. Each is also a Covey node, and together they are the cache.
import { createNode, withOptions } from 'covey'
import { ready } from '../support/child.js'
import { readIds, readProduct, readRenaming } from './form.js'
import { BadRequest, html, json, listen, redirect } from './http.js'
import { page } from './page.js'
import { Product } from './product.js'
import { connectProducts } from './queries.js'

const { SHOP_NAME: name, SHOP_SEED: seed, SHOP_SCHEMA, DATABASE_URL } = process.env

const db = await connectProducts(DATABASE_URL, SHOP_SCHEMA)

// A node needs the address of one member, and learns of the others from it.
const node = await createNode({ name, port: 0, seeds: seed ? [seed] : [] })
node.on('warning', (warning) => console.error(`${name}: ${warning.message}`))

// The `ttl` catches changes made outside the shop. If the cache is in trouble, requests go to the database.
const options = { ttl: '5m', jitter: 0.1, failOpen: '250ms' }
const encode = (product) => ({ ...product })
const decode = (fields) => Object.assign(new Product(), fields)

const products = node.table('products', { ...options, codec: { encode, decode } })
// Small and read all the time, so every node keeps a copy.
const lists = node.table('lists', {
  ...options,
  replicas: 'all',
  codec: { encode: (list) => list.map(encode), decode: (list) => list.map(decode) },
})

const tagOf = (id) => `product:${id}`

let queries = 0
node.register('queries', () => queries)

function counted(query) {
  queries++
  return query
}

/** On a miss, one process runs the query, and every request on any process waits for that result. */
function topDiscounts() {
  return lists.fetch('top-discounts', async () => {
    const top = await counted(db.topDiscounts())
    return withOptions(top, { tags: top.map(({ id }) => tagOf(id)) })
  })
}

/** One query, for only those products that no process has cached or is loading. */
async function basket(ids) {
  const found = await products.fetchMany(ids, async (missing) => {
    const rows = await counted(db.byIds(missing))
    return rows.map((product) => [product.id, withOptions(product, { tags: [tagOf(product.id)] })])
  })
  return found.filter(Boolean)
}

async function addProduct(fields) {
  await db.add(fields)
  // Once this resolves no process serves the old list, and a query that was under way is not cached.
  await lists.delete('top-discounts')
}

/** The tag reaches the product and every list that shows it, and nothing else. */
async function renameProduct({ id, name }) {
  if (!(await db.rename(id, name))) throw new BadRequest(`There is no product ${id}.`)
  await Promise.all([products, lists].map((table) => table.invalidateTags([tagOf(id)])))
}

async function counts() {
  const stats = await Promise.all([products.stats(), lists.stats()])
  return { ...(await node.multicall('queries')), bypasses: stats[0].bypasses + stats[1].bypasses }
}

const server = await listen({
  'GET /': async () => html(page(name, await topDiscounts())),
  'GET /discounts': async () => json(await topDiscounts()),
  'GET /discounts/uncached': async () => json(await counted(db.topDiscounts())),
  'GET /basket': async (request) => json(await basket(readIds(request))),
  'GET /queries': async () => json(await counts()),
  'POST /products': async (request) => {
    await addProduct(await readProduct(request))
    return redirect('/')
  },
  'POST /products/rename': async (request) => {
    await renameProduct(await readRenaming(request))
    return redirect('/')
  },
})

ready({ name, url: server.url, address: node.address, pid: process.pid }, async () => {
  server.close()
  await Promise.all([node.close(), db.close()])
})
