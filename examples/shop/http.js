// Just enough of a web framework. Yours will do as well.
import { once } from 'node:events'
import { createServer } from 'node:http'

export class BadRequest extends Error {}

const reply = (status, type, body) => ({
  status,
  headers: { 'content-type': `${type}; charset=utf-8`, 'content-length': Buffer.byteLength(body) },
  body,
})
const text = (status, message) => reply(status, 'text/plain', `${message}\n`)

export const html = (body) => reply(200, 'text/html', body)
export const json = (value) => reply(200, 'application/json', JSON.stringify(value))
export const redirect = (location) => ({ status: 303, headers: { location } })

/** Serves routes such as `'GET /'` on a free loopback port. */
export async function listen(routes) {
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(routes, request)
    response.writeHead(status, headers).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  }
}

async function answer(routes, request) {
  const route = routes[`${request.method} ${request.url.split('?')[0]}`]
  if (!route) return text(404, 'No such page.')
  try {
    return await route(request)
  } catch (error) {
    if (error instanceof BadRequest) return text(400, error.message)
    if (!request.socket.destroyed) console.error(error)
    return text(500, 'The shop could not answer.')
  }
}
