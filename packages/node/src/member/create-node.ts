import { hostname } from 'node:os'
import { performance } from 'node:perf_hooks'
import { AdminHttp } from '../admin/http/admin-http.ts'
import { CoveyError } from '../base/api/errors.ts'
import type { CoveyNode, NodeOptions } from '../base/api/types.ts'
import { formatAddress } from '../base/codec/address.ts'
import { detached } from '../base/runtime/detached.ts'
import { Reporter } from '../base/runtime/reporter.ts'
import { SystemRuntime } from '../base/runtime/system-runtime.ts'
import { Discovery } from '../cluster/discovery/discovery.ts'
import { DataDir } from '../persistence/data-dir/data-dir.ts'
import { SYSTEM_FILES } from '../persistence/data-dir/system-files.ts'
import type { Acceptor } from '../transport/channels/network.ts'
import { createNetwork } from '../transport/grpc/create-network.ts'
import { type NodeSettings, parseNodeOptions } from '../wiring/node-options.ts'
import { MemberCore } from './member-core.ts'
import { Node } from './node.ts'

/** A host's own steps in a member's start-up. If one throws, the member closes. */
export interface Preparation {
  /** No peer has been answered yet. */
  beforeJoining?(node: CoveyNode): void
  /** The member holds its share, and `/readyz` waits for this. */
  beforeReady?(node: CoveyNode): Promise<void>
}

/** Starts a member. Resolves once the member listens and, if a seed answers, has joined and holds its share. */
export function createNode(options?: NodeOptions): Promise<CoveyNode> {
  return createPreparedNode(options, {})
}

export function createPreparedNode(options: NodeOptions | undefined, steps: Preparation): Promise<CoveyNode> {
  return detached(() => openAndStart(options, steps))
}

async function openAndStart(options: NodeOptions | undefined, steps: Preparation): Promise<CoveyNode> {
  const settings = parseNodeOptions(options)
  const disk =
    settings.dataDir === undefined ? undefined : await DataDir.open(SYSTEM_FILES, settings.dataDir, settings)
  try {
    return await startNode(settings, disk, steps)
  } catch (error) {
    await disk?.close()
    throw error
  }
}

async function startNode(
  settings: NodeSettings,
  disk: DataDir | undefined,
  steps: Preparation,
): Promise<CoveyNode> {
  const reporter = new Reporter(settings.logger, () => performance.now())
  const network = await createNetwork(settings.security, reporter)
  // A frame takes a turn of the event loop to arrive, and by then there is a node to accept it.
  let accept: Acceptor
  const onRejected = (peer: string, cause: string) =>
    reporter.warn(
      new CoveyError('UNAUTHENTICATED', `dropped a connection from ${peer}: ${cause}`),
      peer.slice(0, peer.lastIndexOf(':')),
    )
  const { port, advertisedHost } = await network.listen(settings, (channel) => accept(channel), onRejected)

  const core = new MemberCore({
    name: settings.name ?? `${hostname()}:${port}`,
    address: settings.advertise ?? formatAddress(advertisedHost, port),
    zone: settings.zone ?? hostname(),
    settings,
    runtime: new SystemRuntime(reporter.failure),
    network,
    reporter,
  })
  const discovery = new Discovery(core, settings)
  const http = new AdminHttp(core, settings)
  const release = async () => {
    await Promise.all([discovery.close(), http.close(), network.close()])
  }
  const node = new Node(core, release, disk)
  accept = Node.acceptor(node)
  if (settings.advertise !== undefined) core.joining.checkOwnAddress()
  try {
    steps.beforeJoining?.(node)
    // HTTP starts early, so that health checks are answered however long the rest takes.
    node.httpAddress = await http.listen()
    const former = (await disk?.load(core)) ?? []
    await Promise.all([core.joining.joinSeeds(), core.joining.rejoin(former), discovery.start(port)])
    await disk?.start(core)
    await core.membership.releases.probed()
    await steps.beforeReady?.(node)
    core.started = true
  } catch (error) {
    await node.close()
    throw error
  }
  return node
}
