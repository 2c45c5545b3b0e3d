// Counts visits to each path, in a cache that all pods share.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createNode } from 'covey'

const node = await createNode({
  host: '0.0.0.0',
  zone: process.env.NODE_NAME,
  dns: process.env.PEERS,
  cluster: `${process.env.PEERS}.${process.env.POD_NAMESPACE}`,
  secret: readFileSync('/run/secrets/covey/secret', 'utf8'),
  discoveryTimeout: '60s',
  httpPort: 7480,
  logger: { ...console, debug() {} },
})
const visits = node.table('visits', { ttl: '1h', heal: 'merge' })

const server = createServer(async (request, response) => {
  try {
    response.end(`${await visits.incr(request.url)}\n`)
  } catch (error) {
    response.writeHead(503).end(`${error.code}\n`)
  }
}).listen(8080)

// Covey handles no signals. Without this, a pod would end as in a crash, with no handoff.
process.once('SIGTERM', () => server.close(() => node.close()))
