import {
  Server,
  ServerCredentials,
  ServerInterceptingCall,
  type ServerInterceptingCallInterface,
} from '@grpc/grpc-js'
import { PeerService } from '../../base/generated/covey/v1/peer.ts'
import { MAX_FRAME_BYTES } from '../channels/network.ts'
import type { ExchangeServer } from './driver.ts'
import { GRPC_OPTIONS } from './limits.ts'

/** Keeps grpc-js from wrapping the call in a Duplex, which lets only one frame out per completed write. */
class TakenCall extends ServerInterceptingCall {
  override start(): void {}
}

/** The grpc-js server beneath the quick driver, made with its public API. Its calls carry encoded frames. */
export function createExchangeServer(
  onCall: (call: ServerInterceptingCallInterface) => void,
): ExchangeServer & { readonly grpc: Server } {
  const grpc = new Server({
    ...GRPC_OPTIONS,
    'grpc.max_receive_message_length': MAX_FRAME_BYTES,
    interceptors: [
      (_method, call) => {
        onCall(call)
        return new TakenCall(call)
      },
    ],
  })
  grpc.register(
    PeerService.exchange.path,
    () => {},
    (message: Buffer) => message,
    (message: Buffer) => message,
    'bidi',
  )
  const injector = grpc.createConnectionInjector(ServerCredentials.createInsecure())
  return { grpc, serve: (socket) => injector.injectConnection(socket), close: () => grpc.forceShutdown() }
}
