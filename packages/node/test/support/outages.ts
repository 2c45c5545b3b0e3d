import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/** A port that stays the test's own. It hangs up on callers, or holds them in silence, until it forwards to a node. */
export async function proxy({ silent = false } = {}) {
  const sockets = new Set()
  let port: number | undefined
  let frozen = false
  const pass = (from, to) => {
    sockets.add(from)
    from.on('data', (chunk) => to.write(chunk)).on('error', () => {})
    from.on('close', () => to.destroy())
    if (frozen) from.pause()
  }
  const server = createServer((socket) => {
    if (port === undefined) {
      sockets.add(socket.on('error', () => {}))
      if (!silent) socket.destroy()
      return
    }
    const onward = connect(port, '127.0.0.1')
    pass(socket, onward)
    pass(onward, socket)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return {
    address: `127.0.0.1:${server.address().port}`,
    forwardTo(node) {
      port = Number(node.address.split(':')[1])
    },
    /** Like a process that is stopped: connections stay open, and nothing passes. */
    freeze(on) {
      frozen = on
      for (const socket of sockets) on ? socket.pause() : socket.resume()
    },
  }
}

export function logOf() {
  const lines = []
  const note = (_fields, message) => lines.push(message)
  return { lines, logger: { debug: note, info: note, warn: note, error: note } }
}
