import { Cluster, type ClusterOptions, type Peer, SECRET } from '@covey/e2e'
import type { MemberCommands } from './child/bench-member.ts'

export type BenchPeer = Peer<MemberCommands>

/** Every benchmark starts from three members. */
export type Trio = [BenchPeer, BenchPeer, BenchPeer]

const entry = new URL('child/bench-member.ts', import.meta.url)

/** Runs `use` on three settled members with `secret` on, and ends their processes whatever happens. */
export async function withCluster<Result>(
  use: (peers: Trio, cluster: Cluster<MemberCommands>) => Promise<Result>,
  options: Pick<ClusterOptions, 'network'> = {},
): Promise<Result> {
  const cluster = new Cluster<MemberCommands>({ entry, node: { secret: SECRET }, ...options })
  try {
    return await use((await cluster.start(3)) as Trio, cluster)
  } finally {
    await cluster.stop()
  }
}
