// Stands in for someone else's slow HTTP API.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

export const DELAY_MS = 100

export async function startUpstream() {
  let calls = 0
  const server = createServer(async (request, response) => {
    // The call's number makes each answer unique, which shows where a copy came from.
    const call = ++calls
    const city = request.url.slice('/weather/'.length)
    await sleep(DELAY_MS)
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify({ city, celsius: 5 + (city.charCodeAt(0) % 20), call }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    calls: () => calls,
    close: () => server.close().closeAllConnections(),
  }
}
