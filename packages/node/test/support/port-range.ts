import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'

/** Ports that were all free a moment ago, below those that systems hand out for port 0. */
export async function freeRange(length: number) {
  for (;;) {
    const first = randomInt(10_000, 30_000)
    const ports = Array.from({ length }, (_, offset) => first + offset)
    if ((await Promise.all(ports.map(isFree))).every(Boolean))
      return { ports, range: `${first}-${ports.at(-1)}` }
  }
}

async function isFree(port: number) {
  const server = createServer().listen(port, '127.0.0.1')
  try {
    await once(server, 'listening')
  } catch {
    return false
  }
  await once(server.close(), 'close')
  return true
}
