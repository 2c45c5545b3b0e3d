import { createServer, type Socket } from 'node:net'
import { host, rawSocket } from './grpc-rig.ts'

const MAX_HELD_BYTES = 8 * 1024 * 1024

/**
 * Forwards to a port, and delays each direction by half the round trip. `peakBytes` has the most that was ever
 * on its way at once, which is what the sender's window allowed.
 */
export async function delayingProxy(portOf: () => number, roundTripMs: number) {
  const peakBytes = { out: 0, back: 0 }
  const forward = (from: Socket, to: Socket, direction: keyof typeof peakBytes) => {
    let heldBytes = 0
    const later = (task: () => void) => setTimeout(task, roundTripMs / 2)
    from.setNoDelay().on('close', () => later(() => to.end()))
    from.on('data', (bytes: Buffer) => {
      heldBytes += bytes.length
      peakBytes[direction] = Math.max(peakBytes[direction], heldBytes)
      if (heldBytes > MAX_HELD_BYTES) from.pause()
      later(() =>
        to.write(bytes, () => {
          heldBytes -= bytes.length
          from.resume()
        }),
      )
    })
  }
  const hosted = await host(
    createServer((near) => {
      const far = rawSocket(portOf())
      forward(near, far, 'out')
      forward(far, near, 'back')
    }),
  )
  return { ...hosted, peakBytes }
}
