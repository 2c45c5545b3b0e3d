import type { Socket } from 'node:net'
import {
  Server,
  ServerCredentials,
  ServerInterceptingCall,
  type ServerInterceptingCallInterface,
} from '@grpc/grpc-js'
import { PeerService } from '../generated/covey/v1/peer.ts'
import { type Endpoints, watchServer } from './grpc-internals.ts'
import { GRPC_OPTIONS } from './limits.ts'

export type ExchangeCall = ServerInterceptingCallInterface

export interface ExchangeServer {
  /** Takes a socket that is already authenticated, and still belongs to the caller. */
  serve(socket: Socket): void
  close(): void
}

/** Keeps grpc-js from wrapping the call in a Duplex, which lets only one frame out per completed write. */
class TakenCall extends ServerInterceptingCall {
  override start(): void {}
}

/** A gRPC server with no port, whose calls carry encoded frames. */
export function createExchangeServer(
  onCall: (call: ExchangeCall) => void,
  onProtocolError: (endpoints: Endpoints) => void,
): ExchangeServer {
  const server = new Server({
    ...GRPC_OPTIONS,
    interceptors: [
      (_method, call) => {
        onCall(call)
        return new TakenCall(call)
      },
    ],
  })
  server.register(
    PeerService.exchange.path,
    () => {},
    (message: Buffer) => message,
    (message: Buffer) => message,
    'bidi',
  )
  const injector = server.createConnectionInjector(ServerCredentials.createInsecure())
  watchServer(server, onProtocolError)
  return { serve: (socket) => injector.injectConnection(socket), close: () => server.forceShutdown() }
}
