import { hostname } from 'node:os'
import { performance } from 'node:perf_hooks'
import { CLIENT_METRICS, readClient } from '../admin/status/metrics.ts'
import { RegisteredMetrics } from '../admin/status/registered-metrics.ts'
import type { ClientOptions, CoveyClient } from '../base/api/types.ts'
import { detached } from '../base/runtime/detached.ts'
import { Reporter } from '../base/runtime/reporter.ts'
import { SystemRuntime } from '../base/runtime/system-runtime.ts'
import { createNetwork } from '../transport/grpc/create-network.ts'
import { Client } from './client.ts'
import { ClientCore } from './client-core.ts'
import { parseClientOptions } from './client-options.ts'

/** Starts a client, which holds no data. Unless `lazy`, it resolves once a seed has named the members. */
export function connect(options: ClientOptions): Promise<CoveyClient> {
  return detached(() => startClient(options))
}

async function startClient(options: ClientOptions): Promise<CoveyClient> {
  const settings = parseClientOptions(options)
  const reporter = new Reporter(settings.logger, () => performance.now())
  const network = await createNetwork(settings.security, reporter)
  const runtime = new SystemRuntime(reporter.failure)
  const core = new ClientCore({
    name: `client on ${hostname()}`,
    address: '',
    settings,
    runtime,
    network,
    reporter,
  })
  const { registry } = settings
  const metrics = registry && new RegisteredMetrics(core, CLIENT_METRICS, async () => readClient(core))
  const client = new Client(core, () => {
    metrics?.remove()
    return network.close()
  })
  try {
    if (registry) metrics?.addTo(registry)
    if (settings.lazy) {
      core.tracker.startLazily((error) => core.reachability.onSeedsFailed(error))
      return client
    }
    await core.tracker.start()
    await core.releases.probed()
  } catch (error) {
    await client.close()
    throw error
  }
  return client
}
