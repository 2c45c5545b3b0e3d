import { text } from 'node:stream/consumers'
import { BadRequest } from './http.js'

const MAX_FORM_BYTES = 4096
const MAX_IDS = 200

/** Reads and checks the form that adds a product. */
export async function readProduct(request) {
  const form = await readForm(request)
  const name = nameIn(form)
  const listPrice = cents(form, 'listPrice')
  const price = cents(form, 'price')
  if (listPrice === 0) throw new BadRequest('listPrice must be above zero.')
  if (price > listPrice) throw new BadRequest('price must not be above listPrice.')
  return { name, listPrice, price }
}

export async function readRenaming(request) {
  const form = await readForm(request)
  return { id: idOf(form.get('id')), name: nameIn(form) }
}

/** The products of a query such as `?ids=1,2,3`. */
export function readIds(request) {
  const ids = new URL(request.url, 'http://shop').searchParams.get('ids')?.split(',') ?? []
  if (ids.length > MAX_IDS) throw new BadRequest(`ids may name at most ${MAX_IDS} products.`)
  return ids.map(idOf)
}

async function readForm(request) {
  if (!(Number(request.headers['content-length']) <= MAX_FORM_BYTES)) {
    throw new BadRequest(`The form needs a Content-Length of at most ${MAX_FORM_BYTES}.`)
  }
  return new URLSearchParams(await text(request))
}

function nameIn(form) {
  const name = form.get('name')?.trim() ?? ''
  if (!/^\P{Cc}{1,100}$/u.test(name)) throw new BadRequest('name must be one line of 1 to 100 characters.')
  return name
}

function idOf(given) {
  if (!/^\d{1,9}$/.test(given)) throw new BadRequest('An id must be a whole number of up to nine digits.')
  return Number(given)
}

function cents(form, field) {
  const amount = form.get(field) ?? ''
  if (!/^(\d{1,6}|\d{0,6}\.\d{1,2})$/.test(amount)) {
    throw new BadRequest(`${field} must be an amount below a million, such as 19.99.`)
  }
  return Math.round(Number(amount) * 100)
}
