import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'

export const WITH_HTTP = { httpPort: 0 }

/** Unlike `fetch`, this can send any Host header, and keeps no connection. */
export async function request({ httpAddress }, path, options = {}) {
  const [response] = await once(get(`http://${httpAddress}${path}`, { agent: false, ...options }), 'response')
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}

export async function readiness(node) {
  const { status, body } = await request(node, '/readyz')
  return `${status} ${body.trim()}`
}

/** By series, less the `covey_` that all begin with. */
export async function metricsOf(node) {
  const { body } = await request(node, '/metrics')
  return Object.fromEntries(
    [...body.matchAll(/^covey_(.*) (\S+)$/gm)].map(([, name, value]) => [name, +value]),
  )
}
