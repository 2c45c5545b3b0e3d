// The fallback driver's accepting end, on the public API of grpc-js, which reads and writes each message.
import { Metadata, type ServerInterceptingCallInterface, status } from '@grpc/grpc-js'
import { type Driver, type IncomingCall, keyOf } from './driver.ts'
import { createExchangeServer } from './exchange-server.ts'
import { PREFIX_BYTES } from './frame-codec.ts'

export const createFallbackServer: Driver['createServer'] = (onCall, onProtocolError) => {
  const awaitingCall = new Set<string>()
  const server = createExchangeServer((call) => {
    awaitingCall.delete(keyOf(call.getConnectionInfo()))
    onCall(incomingCall(call))
  })
  return {
    serve(socket) {
      const { localAddress, remoteAddress, remotePort } = socket
      const endpoints = { localAddress, remoteAddress, remotePort }
      const key = keyOf(endpoints)
      awaitingCall.add(key)
      socket.once('close', () => awaitingCall.delete(key))
      // A protocol error is inferred, since grpc-js reports none: the server hangs up first, before any call.
      socket.once('finish', () => {
        if (awaitingCall.has(key) && !socket.readableEnded) onProtocolError(endpoints)
      })
      server.serve(socket)
    },
    close: server.close,
  }
}

function incomingCall(call: ServerInterceptingCallInterface): IncomingCall {
  let reading = true
  let readPending = false
  const readNext = () => {
    if (!reading || readPending) return
    readPending = true
    call.startRead()
  }
  return {
    endpoints: call.getConnectionInfo(),
    start({ onMessage, onOversize, onHalfClose, onCancel }) {
      watchForOversize(call, onOversize)
      call.start({
        onReceiveMetadata: () => call.sendMetadata(new Metadata()),
        onReceiveMessage(message: Buffer) {
          onMessage(message)
          readPending = false
          // The next read is deferred: grpc-js answers from its queue at once, which could overflow the stack.
          queueMicrotask(readNext)
        },
        onReceiveHalfClose: onHalfClose,
        onCancel,
      })
      readNext()
    },
    write: (message, onWritten) => call.sendMessage(message.subarray(PREFIX_BYTES), onWritten),
    end: () => call.sendStatus({ code: status.OK, details: '' }),
    setReading(value) {
      reading = value
      queueMicrotask(readNext)
    },
  }
}

/**
 * grpc-js enforces the size limit, and its only sign of that is the status that it sends. Should it stop
 * sending through this method, the call would still end, and only the cause would go unreported.
 */
function watchForOversize(call: ServerInterceptingCallInterface, onOversize: () => void): void {
  const sendStatus = call.sendStatus.bind(call)
  call.sendStatus = (sent) => {
    sendStatus(sent)
    if (sent.code === status.RESOURCE_EXHAUSTED) onOversize()
  }
}
