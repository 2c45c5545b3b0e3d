// For the Redis port: topics with patterns, names of any bytes, and counts of subscribers.
// For the adapters on topics: warnings.

import type { CoveyClient, CoveyNode } from '../base/api/types.ts'
import type { Topics } from '../replication/topics/topics.ts'
import { Facade } from '../table/handles/facade.ts'

export { compileGlob } from '../base/codec/glob.ts'
export { keyFromBytes } from '../base/codec/key-bytes.ts'
export { MAX_MESSAGE_BYTES, MAX_TOPIC_NAME_BYTES } from '../replication/topics/limits.ts'
export type { Subscription } from '../replication/topics/subscriptions.ts'
export type { Topics }

export function openTopics(node: CoveyNode | CoveyClient): Topics {
  if (!(node instanceof Facade)) throw new TypeError('topics need a node from createNode')
  return Facade.topicsOf(node)
}

/** Raises a `warning` on the node, unless another copy of Covey made it. */
export function warn(node: CoveyNode | CoveyClient, what: string, cause: unknown): void {
  if (node instanceof Facade) Facade.topicsOf(node).warn(what, cause)
}
