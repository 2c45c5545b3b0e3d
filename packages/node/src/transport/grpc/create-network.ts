import { CoveyError } from '../../base/api/errors.ts'
import type { SecurityOptions } from '../../base/api/types.ts'
import type { Reporter } from '../../base/runtime/reporter.ts'
import { createCredentials } from '../security/credentials.ts'
import { GrpcNetwork } from './grpc-network.ts'

/** The network of a member or a client, which warns once if it must use the slower driver. */
export async function createNetwork(security: SecurityOptions, reporter: Reporter): Promise<GrpcNetwork> {
  const network = new GrpcNetwork(await createCredentials(security))
  network.fallbackWarning.then((message) => message && reporter.warn(new CoveyError('INTERNAL', message)))
  return network
}
