// The shop as its visitors see it.
import assert from 'node:assert/strict'

export async function get(web, path) {
  const response = await fetch(web.url + path)
  assert.equal(response.status, 200, `${web.name} answered ${path} with ${response.status}`)
  return response.json()
}

export const addProduct = (web, product) => post(web, '/products', product)
export const renameProduct = (web, id, name) => post(web, '/products/rename', { id, name })

async function post(web, path, fields) {
  const response = await fetch(web.url + path, {
    method: 'POST',
    body: new URLSearchParams(fields),
    redirect: 'manual',
  })
  assert.equal(response.status, 303, await response.text())
}

/** How often the three processes together have read from the database, and how many keys went past the cache. */
export async function countQueries(web) {
  const { results, failures, bypasses } = await get(web, '/queries')
  assert.deepEqual(failures, {})
  return { queries: Object.values(results).reduce((sum, count) => sum + count, 0), bypasses }
}
