import { Cluster, type ClusterOptions, type Peer, SECRET } from '@covey/e2e'
import type { MemberCommands } from './child/bench-member.ts'

export type BenchPeer = Peer<MemberCommands>

export type Trio = [BenchPeer, BenchPeer, BenchPeer]

export const MEMBER: ClusterOptions = {
  entry: new URL('child/bench-member.ts', import.meta.url),
  node: { secret: SECRET },
}

/** Runs `use` on three settled members with `secret` on, and ends their processes whatever happens. */
export async function withCluster<Result>(
  use: (peers: Trio, cluster: Cluster<MemberCommands>) => Promise<Result>,
  options: Pick<ClusterOptions, 'network' | 'node'> = {},
): Promise<Result> {
  const cluster = new Cluster<MemberCommands>({ ...MEMBER, ...options })
  try {
    return await use((await cluster.start(3)) as Trio, cluster)
  } finally {
    await cluster.stop()
  }
}
