// Every private part of grpc-js that we use. Any release may change them, so each is checked as it is
// reached, and a mismatch throws. `self-test.ts` reaches them all before a real connection does.
import type { ClientHttp2Session, Http2Server, Http2Stream } from 'node:http2'
import { Server as NetServer, type Socket } from 'node:net'
import { Duplex } from 'node:stream'
import {
  type InterceptingListener,
  Metadata,
  type Server,
  type ServerInterceptingCallInterface,
} from '@grpc/grpc-js'
import { PeerService } from '../../base/generated/covey/v1/peer.ts'
import { AUTHORITY } from './driver.ts'
import { GRPC_OPTIONS } from './limits.ts'

export type ConnectorClass = new (target: { scheme: string; path: string }) => Connector

interface Connector {
  session?: ClientHttp2Session | null
  createSession?(
    connection: { socket: Socket; secure: boolean },
    address: { host: string; port: number },
    options: typeof GRPC_OPTIONS,
  ): Promise<Transport>
}

interface Transport {
  createCall?(
    metadata: Metadata,
    host: string,
    method: string,
    listener: InterceptingListener,
    statsTracker: object,
  ): { http2Stream?: unknown }
}

export async function loadConnector(): Promise<ConnectorClass> {
  let connector: unknown
  // The import must stay directly inside `try`: only there does esbuild let a module be missing.
  try {
    connector = (await import('@grpc/grpc-js/build/src/transport.js')).Http2SubchannelConnector
  } catch (cause) {
    throw new Error('build/src/transport.js cannot be loaded', { cause })
  }
  if (typeof connector !== 'function') throw changed('Http2SubchannelConnector')
  return connector as ConnectorClass
}

/** Starts grpc-js's HTTP/2 transport on our socket. `onSession` is called before any byte is read. */
export async function startTransport(
  Connector: ConnectorClass,
  socket: Socket,
  onSession: (session: ClientHttp2Session) => void,
): Promise<Transport> {
  const connector = new Connector({ scheme: 'dns', path: AUTHORITY })
  // The parameters are counted, since grpc-js may first use a new one in an event, where we cannot catch.
  if (typeof connector.createSession !== 'function' || connector.createSession.length !== 3) {
    throw changed('createSession')
  }
  const transport = connector.createSession(
    { socket, secure: 'encrypted' in socket },
    { host: socket.remoteAddress ?? '', port: socket.remotePort ?? 0 },
    GRPC_OPTIONS,
  )
  // A throw below leaves this promise unawaited, and its rejection would end the process.
  transport.catch(() => {})
  const { session } = connector
  if (typeof session?.goaway !== 'function') throw changed('session')
  onSession(session)
  return transport
}

export function startExchange(transport: Transport, listener: InterceptingListener): Http2Stream {
  if (typeof transport.createCall !== 'function') throw changed('createCall')
  const call = transport.createCall(
    new Metadata(),
    AUTHORITY,
    PeerService.exchange.path,
    lenient(listener),
    lenient({}),
  )
  return asStream(call.http2Stream, 'http2Stream')
}

/** The server must have its connection injector already, and no port. */
export function http2ServerOf(server: Server): Http2Server {
  const { http2Servers } = server as unknown as { http2Servers?: unknown }
  const [http2Server] = http2Servers instanceof Map ? http2Servers.keys() : []
  if (!(http2Server instanceof NetServer)) throw changed('http2Servers')
  return http2Server as Http2Server
}

export function streamOf(call: ServerInterceptingCallInterface): Http2Stream {
  return asStream((call as { stream?: unknown }).stream, 'stream')
}

/** Ignores a callback that grpc-js has added or renamed: it would throw in an event, where we cannot catch. */
function lenient<Callbacks extends object>(callbacks: Callbacks): Callbacks {
  return new Proxy(callbacks, { get: (target, name) => Reflect.get(target, name) ?? (() => {}) })
}

function asStream(member: unknown, name: string): Http2Stream {
  if (!(member instanceof Duplex && 'rstCode' in member)) throw changed(name)
  return member as Http2Stream
}

function changed(name: string): Error {
  return new Error(`${name} is missing or has changed`)
}
