import { text } from 'node:stream/consumers'
import { BadRequest } from './http.js'

const MAX_FORM_BYTES = 4096

/** Reads and checks the form that adds a product. */
export async function readProduct(request) {
  if (!(Number(request.headers['content-length']) <= MAX_FORM_BYTES)) {
    throw new BadRequest(`The form needs a Content-Length of at most ${MAX_FORM_BYTES}.`)
  }
  const form = new URLSearchParams(await text(request))

  const name = form.get('name')?.trim() ?? ''
  if (!/^\P{Cc}{1,100}$/u.test(name)) throw new BadRequest('name must be one line of 1 to 100 characters.')

  const listPrice = cents(form, 'listPrice')
  const price = cents(form, 'price')
  if (listPrice === 0) throw new BadRequest('listPrice must be above zero.')
  if (price > listPrice) throw new BadRequest('price must not be above listPrice.')
  return { name, listPrice, price }
}

function cents(form, field) {
  const amount = form.get(field) ?? ''
  if (!/^(\d{1,6}|\d{0,6}\.\d{1,2})$/.test(amount)) {
    throw new BadRequest(`${field} must be an amount below a million, such as 19.99.`)
  }
  return Math.round(Number(amount) * 100)
}
