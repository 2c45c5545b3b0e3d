import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'
import { beforeEach, describe, onTestFinished, vi } from 'vitest'
import type { SecurityOptions } from '../../src/base/api/types.ts'
import type { Frame } from '../../src/base/generated/covey/v1/peer.ts'
import { timers } from '../../src/base/runtime/system-timers.ts'
import type { Channel, ChannelFailure, ChannelHandler } from '../../src/transport/channels/network.ts'
import { chooseDriver, FALLBACK_DRIVER } from '../../src/transport/grpc/choose-driver.ts'
import type { Driver } from '../../src/transport/grpc/driver.ts'
import { GrpcNetwork } from '../../src/transport/grpc/grpc-network.ts'
import { LINGER_MS } from '../../src/transport/grpc/limits.ts'
import { loadQuickDriver } from '../../src/transport/grpc/quick-driver.ts'
import { type Credentials, createCredentials } from '../../src/transport/security/credentials.ts'

export const LOOPBACK = { host: '127.0.0.1', port: 0 }
export const SECRET = 'the first secret of the tests'
export const OTHER_SECRET = 'the second secret of the tests'
export const MODES: [string, SecurityOptions][] = [
  ['plain', {}],
  ['TLS', { secret: SECRET }],
]

const DRIVERS = { quick: loadQuickDriver, fallback: async () => FALLBACK_DRIVER }
/** The driver of the networks that the running test creates, if it names one. */
let driver: Driver | undefined

/** Declares the tests for each driver. With `mixed`, each driver also dials the other. */
export function withEachDriver(declareTests: () => void, { mixed = false } = {}): void {
  for (const [dialling, loadDialler] of Object.entries(DRIVERS)) {
    for (const [listening, loadListener] of Object.entries(DRIVERS)) {
      if (dialling !== listening && !mixed) continue
      describe(`${dialling} to ${listening}`, () => {
        beforeEach(async () => {
          driver = {
            connect: (await loadDialler()).connect,
            createServer: (await loadListener()).createServer,
          }
          return () => {
            driver = undefined
          }
        })
        declareTests()
      })
    }
  }
}

export function until<T>(condition: () => T) {
  return vi.waitUntil(condition, { timeout: 20_000, interval: 5 })
}

export function numbered(id: number, args: Uint8Array = new Uint8Array()): Frame {
  return { command: { id, name: '', args } }
}

/** One end of a channel, which records what happens to it. */
export class End implements ChannelHandler {
  readonly channel: Channel
  readonly frames: Frame[] = []
  readonly failures: ChannelFailure[] = []
  drains = 0
  react: (frame: Frame, channel: Channel) => void = () => {}

  constructor(open: (handler: ChannelHandler) => Channel) {
    this.channel = open(this)
  }

  get ids(): (number | undefined)[] {
    return this.frames.map((frame) => frame.command?.id)
  }

  onFrame(frame: Frame): void {
    this.frames.push(frame)
    this.react(frame, this.channel)
  }

  onDrain(): void {
    this.drains++
  }

  onClose(failure: ChannelFailure): void {
    this.failures.push(failure)
  }

  closed(): Promise<ChannelFailure> {
    return until(() => this.failures[0])
  }

  async roundTrip(): Promise<void> {
    const before = this.frames.length
    this.channel.send(numbered(before))
    await until(() => this.frames.length > before || this.failures[0])
    if (this.failures[0]) throw new Error(this.failures[0].message)
  }
}

/** Tests that pass the same object again skip its scrypt. */
const credentialsOf = new WeakMap<SecurityOptions, Credentials>()

export async function createNetwork(security: SecurityOptions = {}): Promise<GrpcNetwork> {
  const credentials = credentialsOf.get(security) ?? (await createCredentials(security))
  credentialsOf.set(security, credentials)
  const network = new GrpcNetwork(credentials, driver ? Promise.resolve({ driver }) : chooseDriver())
  onTestFinished(() => {
    const closing = network.close()
    if (vi.isFakeTimers()) vi.advanceTimersByTime(LINGER_MS * 2)
    return closing
  })
  return network
}

/** Echoes, unless told to react otherwise. */
export async function listen(
  security: SecurityOptions = {},
  react: End['react'] = (frame, channel) => channel.send(frame),
) {
  const network = await createNetwork(security)
  const accepted: End[] = []
  const rejections: { peer: string; cause: string }[] = []
  const { port } = await network.listen(
    LOOPBACK,
    (channel) => {
      const end = new End(() => channel)
      end.react = react
      accepted.push(end)
      return end
    },
    (peer, cause) => rejections.push({ peer, cause }),
  )
  return {
    network,
    port,
    address: `127.0.0.1:${port}`,
    accepted,
    rejections,
    first: () => until(() => accepted[0]),
    rejected: async () => (await until(() => rejections[0])).cause,
  }
}

export function dialFrom(network: GrpcNetwork, address: string): End {
  return new End((handler) => network.dial(address, handler))
}

export async function dial(address: string, security: SecurityOptions = {}): Promise<End> {
  return dialFrom(await createNetwork(security), address)
}

/** Runs some other server on loopback until the test ends. */
export async function host(server: Server) {
  const sockets: Socket[] = []
  server.on('connection', (socket) => sockets.push(socket.on('error', () => {})))
  await once(server.listen(LOOPBACK), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  const { port } = server.address() as AddressInfo
  return { port, address: `127.0.0.1:${port}`, sockets }
}

export function rawSocket(port: number): Socket {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  return socket.resume()
}

/** Forwards to a port. Once cut it swallows everything, as a dead network would. */
export async function relay(port: number) {
  const carried: Buffer[] = []
  let isCut = false
  const forward = (from: Socket, to: Socket) =>
    from.on('data', (bytes: Buffer) => isCut || (carried.push(bytes) && to.write(bytes)))
  const hosted = await host(
    createServer((near) => {
      const far = rawSocket(port)
      forward(near, far)
      forward(far, near)
    }),
  )
  const cut = () => {
    isCut = true
  }
  return { ...hosted, carried, cut }
}

/** Lets a test skip the wait for a timeout, while sockets stay real. `until` keeps this clock ticking. */
export function fakeTimeouts(): void {
  const toFake = ['setInterval', 'clearInterval', 'setTimeout', 'clearTimeout']
  vi.useFakeTimers({ toFake })
  const spies = toFake.map((name) => vi.spyOn(timers, name).mockImplementation(globalThis[name]))
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore()
    vi.useRealTimers()
  })
}

export function stallEventLoop(durationMs: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, durationMs)
}
