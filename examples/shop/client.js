// The shop as its visitors see it.
import assert from 'node:assert/strict'

export async function get(web, path) {
  const response = await fetch(web.url + path)
  assert.equal(response.status, 200, `${web.name} answered ${path} with ${response.status}`)
  return response.json()
}

export async function addProduct(web, product) {
  const response = await fetch(`${web.url}/products`, {
    method: 'POST',
    body: new URLSearchParams(product),
    redirect: 'manual',
  })
  assert.equal(response.status, 303, await response.text())
}

/** How often the three processes together have asked the database for the discounts. */
export async function countQueries(web) {
  const { results, failures } = await get(web, '/queries')
  assert.deepEqual(failures, {})
  return Object.values(results).reduce((sum, count) => sum + count, 0)
}
