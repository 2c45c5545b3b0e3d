import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { status } from '@grpc/grpc-js'
import { startDeadline } from './deadline.ts'
import type { Driver, ExchangeServer, IncomingCall } from './driver.ts'
import { encodeFrame, PREFIX_BYTES } from './frame-codec.ts'
import { SELF_TEST_TIMEOUT_MS } from './limits.ts'
import { readMessages, writeMessage } from './messages.ts'

/**
 * Rejects unless the driver can make a whole call to itself: headers, a message each way, and the status.
 * A private member may keep its name and change its meaning, which only using it can show. The call runs in
 * memory, so no port is opened.
 */
export async function selfTest(driver: Driver): Promise<void> {
  const [near, far] = socketPair()
  let cancelDeadline: (() => void) | undefined
  let server: ExchangeServer | undefined
  try {
    await new Promise<void>((pass, fail) => {
      cancelDeadline = startDeadline(SELF_TEST_TIMEOUT_MS, () => fail(new Error('a test call got no answer')))
      server = driver.createServer(
        (call) => echo(call, fail),
        () => fail(new Error('a test call was malformed')),
      )
      server.serve(far)
      callEcho(driver, near).then(pass, fail)
    })
  } finally {
    cancelDeadline?.()
    near.destroy()
    far.destroy()
    server?.close()
  }
}

async function callEcho(driver: Driver, socket: Socket): Promise<void> {
  const startCall = await driver.connect(socket, () => {})
  const sent = encodeFrame({ command: { id: 1, name: 'self-test', args: new Uint8Array() } })
  let opened = false
  let echoed = false
  const code = await new Promise<status>((onStatus) => {
    const onHeaders = (contentType: string) => {
      opened = contentType.startsWith('application/grpc')
    }
    const onMessage = (message: Buffer) => {
      echoed = message.equals(sent.subarray(PREFIX_BYTES))
    }
    const stream = startCall({ onHeaders, onStatus })
    readMessages(stream, onMessage, () => onStatus(status.RESOURCE_EXHAUSTED))
    writeMessage(stream, sent, () => stream.end())
  })
  if (!opened || !echoed || code !== status.OK) throw new Error('a test call got a wrong answer')
}

function echo(call: IncomingCall, fail: (error: unknown) => void): void {
  // An error is caught here, since grpc-js calls us from an event, where it would be uncaught.
  try {
    const stream = call.start({ onHalfClose: () => call.end(), onCancel() {} })
    const onMessage = (message: Buffer) => {
      const prefix = Buffer.alloc(PREFIX_BYTES)
      prefix.writeUInt32BE(message.length, 1)
      writeMessage(stream, Buffer.concat([prefix, message]), () => {})
    }
    readMessages(stream, onMessage, () => {})
  } catch (error) {
    fail(error)
  }
}

/** Two joined streams, which `node:http2` accepts in place of sockets. */
function socketPair(): [Socket, Socket] {
  const writingTo = (other: () => Duplex) =>
    new Duplex({
      read() {},
      write(chunk: Buffer, _encoding, done) {
        // Delivery is deferred, so that neither HTTP/2 session is entered from inside the other's write.
        Promise.resolve().then(() => other().push(chunk))
        done()
      },
    }).on('error', () => {})
  const near: Duplex = writingTo(() => far)
  const far: Duplex = writingTo(() => near)
  return [near as Socket, far as Socket]
}
