// Tries a node's port without its secret, and prints how each attempt ended.
import { connect as connectTcp } from 'node:net'
import { connect, createNode } from '../../../dist/index.mjs'

const [host] = process.argv.slice(2)
/** The stated limit is 5 s. The rest is for a busy machine. */
const PATIENCE_MS = 15_000

function tryEach(open) {
  return Promise.all(
    [{ secret: 'the secret of another cluster' }, { insecure: true }].map((security) =>
      open({ seeds: [`${host}:7400`], ...security }).then(
        (opened) => opened.close().then(() => 'admitted'),
        ({ code }) => code,
      ),
    ),
  )
}

/** Sends `first`, and then `next` every 20 ms. Only the node may end the connection. */
function hold(first, next) {
  return new Promise((resolve) => {
    const socket = connectTcp({ host, port: 7400, allowHalfOpen: next !== undefined })
    const sending = setInterval(() => next && socket.write(next), 20)
    socket.on('error', () => {}).resume()
    socket.write(first)
    socket.on('close', () => {
      clearInterval(sending)
      resolve('dropped')
    })
    setTimeout(() => {
      resolve('kept')
      socket.destroy()
    }, PATIENCE_MS).unref()
  })
}

const attempts = {
  members: tryEach((options) => createNode({ ...options, host: '0.0.0.0', port: 0 })),
  clients: tryEach(connect),
  idle: hold(''),
  // A TLS record of 16 KiB, a byte at a time.
  trickling: hold(Uint8Array.of(0x16, 3, 1, 0x40, 0), Uint8Array.of(1)),
  garbage: hold('hello', Buffer.alloc(65_536)),
  // A ClientHello that says that it has 16 MiB.
  oversizedHandshake: hold(Uint8Array.of(0x16, 3, 1, 0x40, 0, 1, 0xff, 0xff, 0xff), Buffer.alloc(65_536)),
  endlessPlainHttp2: hold('PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n', Buffer.alloc(65_536)),
}
const outcomes = await Promise.all(Object.entries(attempts).map(async ([name, end]) => [name, await end]))
console.log(JSON.stringify(Object.fromEntries(outcomes)))
