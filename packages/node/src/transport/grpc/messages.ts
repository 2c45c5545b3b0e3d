import type { Http2Stream } from 'node:http2'
import { MAX_FRAME_BYTES } from '../channels/network.ts'
import { PREFIX_BYTES } from './frame-codec.ts'

/**
 * Reads gRPC's length-prefixed messages straight from a call's stream, in place of grpc-js, which pauses the
 * stream, copies, and waits a tick for each. `onMessage` gets them without their prefix.
 */
export function readMessages(
  stream: Http2Stream,
  onMessage: (message: Buffer) => void,
  onOversize: () => void,
): void {
  let chunks: Buffer[] = []
  let held = 0
  let needed = PREFIX_BYTES
  stream.removeAllListeners('data').on('data', (chunk: Buffer) => {
    if (needed > PREFIX_BYTES + MAX_FRAME_BYTES) return
    held += chunk.length
    if (held < needed) {
      chunks.push(chunk)
      return
    }
    const bytes = chunks.length === 0 ? chunk : Buffer.concat([...chunks, chunk], held)
    let start = 0
    for (;;) {
      held = bytes.length - start
      needed = PREFIX_BYTES + (held < PREFIX_BYTES ? 0 : bytes.readUInt32BE(start + 1))
      if (needed > PREFIX_BYTES + MAX_FRAME_BYTES) return onOversize()
      if (held < needed) break
      onMessage(bytes.subarray(start + PREFIX_BYTES, start + needed))
      start += needed
    }
    chunks = held > 0 ? [bytes.subarray(start)] : []
  })
  stream.resume()
}

/** Writes a message that has its prefix. An ended stream is skipped, since its call reports the end. */
export function writeMessage(stream: Http2Stream, message: Buffer, onWritten: () => void): void {
  if (stream.writable) stream.write(message, onWritten)
}
