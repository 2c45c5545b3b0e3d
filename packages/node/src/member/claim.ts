import { CoveyError } from '../base/api/errors.ts'
import { onFreePort } from '../base/options/ports.ts'
import type { Reporter } from '../base/runtime/reporter.ts'
import { DataDir } from '../persistence/data-dir/data-dir.ts'
import { SYSTEM_FILES } from '../persistence/data-dir/system-files.ts'
import type { Acceptor } from '../transport/channels/network.ts'
import { createNetwork } from '../transport/grpc/create-network.ts'
import type { GrpcNetwork } from '../transport/grpc/grpc-network.ts'
import type { NodeSettings } from '../wiring/node-options.ts'
import { type OwnSettings, ownSettings, portsToTry } from './worker-settings.ts'

/** What a member has to itself on its machine: a port, and perhaps a folder. */
export interface Claim {
  readonly network: GrpcNetwork
  readonly port: number
  readonly advertisedHost: string
  readonly own: OwnSettings
  readonly disk: DataDir | undefined
  /** Until this is called, the port hangs up on callers, who try again. */
  serve(accept: Acceptor): void
}

const hangUp: Acceptor = (channel) => {
  channel.close()
  return { onFrame: () => undefined, onClose: () => undefined }
}

/** Takes the port and the folder, or neither. */
export async function claim(settings: NodeSettings, reporter: Reporter): Promise<Claim> {
  const open = (folder: string | undefined) =>
    folder === undefined ? undefined : DataDir.open(SYSTEM_FILES, folder, settings)
  const onRejected = (peer: string, cause: string) =>
    reporter.warn(
      new CoveyError('UNAUTHENTICATED', `dropped a connection from ${peer}: ${cause}`),
      peer.slice(0, peer.lastIndexOf(':')),
    )
  let accept = hangUp
  let network: GrpcNetwork | undefined
  // Reading a folder can take long, so it comes first unless the port decides which folder it is.
  let disk = typeof settings.port === 'number' ? await open(settings.dataDir) : undefined
  try {
    const opened = await createNetwork(settings.security, reporter)
    network = opened
    const bound = await onFreePort('port', await portsToTry(settings), (port) =>
      opened.listen({ host: settings.host, port }, (channel) => accept(channel), onRejected),
    )
    const own = ownSettings(settings, bound.port)
    disk ??= await open(own.dataDir)
    const serve = (acceptor: Acceptor) => {
      accept = acceptor
    }
    return { ...bound, network, own, disk, serve }
  } catch (error) {
    await Promise.all([network?.close(), disk?.close()])
    throw error
  }
}
