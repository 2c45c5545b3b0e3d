import { hostname } from 'node:os'
import { performance } from 'node:perf_hooks'
import { AdminHttp } from '../admin/http/admin-http.ts'
import type { CoveyNode, NodeOptions } from '../base/api/types.ts'
import { formatAddress } from '../base/codec/address.ts'
import { detached } from '../base/runtime/detached.ts'
import { Reporter } from '../base/runtime/reporter.ts'
import { SystemRuntime } from '../base/runtime/system-runtime.ts'
import { Discovery } from '../cluster/discovery/discovery.ts'
import { type NodeSettings, parseNodeOptions } from '../wiring/node-options.ts'
import { type Claim, claim } from './claim.ts'
import { MemberCore } from './member-core.ts'
import { Node } from './node.ts'

/** A host's own steps in a member's start-up. If one throws, the member closes. */
export interface Preparation {
  /** No peer has been answered yet. */
  beforeJoining?(node: CoveyNode): void
  /** The member holds its share, and `/readyz` waits for this. */
  beforeReady?(node: CoveyNode): Promise<void>
}

export interface Started {
  readonly node: CoveyNode
  readonly core: Pick<MemberCore, 'closing' | 'reporter'>
}

/** Starts a member. Resolves once the member listens and, if a seed answers, has joined and holds its share. */
export function createNode(options?: NodeOptions): Promise<CoveyNode> {
  return createPreparedNode(options, {})
}

export async function createPreparedNode(
  options: NodeOptions | undefined,
  steps: Preparation,
): Promise<CoveyNode> {
  return (await startMember(options, steps)).node
}

export function startMember(options: NodeOptions | undefined, steps: Preparation): Promise<Started> {
  return detached(async () => {
    const settings = parseNodeOptions(options)
    const reporter = new Reporter(settings.logger, () => performance.now())
    return start(settings, reporter, await claim(settings, reporter), steps)
  })
}

async function start(
  settings: NodeSettings,
  reporter: Reporter,
  { network, port, advertisedHost, own, disk, serve }: Claim,
  steps: Preparation,
): Promise<Started> {
  const core = new MemberCore({
    name: own.name ?? `${hostname()}:${port}`,
    address: own.advertise ?? formatAddress(advertisedHost, port),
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
  serve(Node.acceptor(node))
  if (own.advertise !== undefined) core.joining.checkOwnAddress()
  try {
    steps.beforeJoining?.(node)
    // HTTP starts early, so that health checks are answered however long the rest takes.
    node.httpAddress = await http.listen()
    const former = (await disk?.load(core)) ?? []
    await Promise.all([
      core.joining.joinSeeds(),
      core.joining.rejoin(former),
      discovery.start(advertisedHost, port),
    ])
    await disk?.start(core)
    await core.membership.releases.probed()
    await steps.beforeReady?.(node)
    core.started = true
  } catch (error) {
    await node.close()
    throw error
  }
  return { node, core }
}
