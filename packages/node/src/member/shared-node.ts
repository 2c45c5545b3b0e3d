import { isDeepStrictEqual } from 'node:util'
import { CoveyError } from '../base/api/errors.ts'
import type { CoveyNode, NodeOptions } from '../base/api/types.ts'
import { detached } from '../base/runtime/detached.ts'
import { parseNodeOptions } from '../wiring/node-options.ts'
import { type Started, startMember } from './create-node.ts'

/** Every copy of Covey in a process reads this, whatever its release, so its shape must never change. */
const SHARED_NODES = Symbol.for('covey.sharedNodes')

/** Resolves to the node, or to nothing once it has closed. It rejects if the node fails to start. */
type Share = (options: NodeOptions | undefined) => Promise<CoveyNode | undefined>

/** The one node of this process for a cluster name, however often modules are reloaded or bundled. */
export async function sharedNode(options?: NodeOptions): Promise<CoveyNode> {
  const { cluster } = parseNodeOptions(options)
  const holder = globalThis as { [SHARED_NODES]?: Map<string, Share> }
  if (!holder[SHARED_NODES]) Object.defineProperty(holder, SHARED_NODES, { value: new Map() })
  const shares = holder[SHARED_NODES] as Map<string, Share>
  for (;;) {
    const share = shares.get(cluster) ?? detached(() => start(shares, cluster, { ...options }))
    const node = await share(options)
    if (node) return node
  }
}

function start(shares: Map<string, Share>, cluster: string, first: NodeOptions): Share {
  const starting = startMember(first, {})
  const forget = () => void shares.delete(cluster)
  const forgotten = starting.then(({ node }) => node.closed.then(forget), forget)
  const share: Share = async (options) => {
    const started = await starting
    // A closing node still has its port and its folder, so its successor waits.
    if (started.core.closing) return forgotten.then(() => undefined)
    warnOfChanges(started, first, options ?? {})
    return started.node
  }
  shares.set(cluster, share)
  return share
}

function warnOfChanges({ core }: Started, first: NodeOptions, later: NodeOptions): void {
  const isSame = (name: keyof NodeOptions) =>
    name === 'registry' ? later[name] === first[name] : isDeepStrictEqual(later[name], first[name])
  const changed = (Object.keys(later) as (keyof NodeOptions)[]).filter(
    // A reload makes a new logger, which is no change of the user's.
    (name) => name !== 'logger' && later[name] !== undefined && !isSame(name),
  )
  if (changed.length === 0) return
  const message = `sharedNode ignores the new ${changed.join(', ')}: its node is running. Close it, or restart the process`
  core.reporter.warn(new CoveyError('INVALID_OPTION', message))
}
