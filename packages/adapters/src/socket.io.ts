import type { CoveyClient, CoveyNode, Duration } from '@covey/node'
import { check } from '@covey/node/internal'
import type { Adapter } from 'socket.io-adapter'
import { checkNode } from './plug-ins/topics.ts'
import { CoveyAdapter } from './socket.io/adapter.ts'

export interface AdapterOptions {
  /** Apps that share a cluster need different ones, or they share their rooms. Default: `socket.io`. */
  prefix?: string | undefined
  /** How often a server tells the others that it is there. Default: `1s`. */
  heartbeatInterval?: Duration | undefined
  /** How long a silent server is still waited for. Default: three and a half intervals. */
  heartbeatTimeout?: Duration | undefined
  /** Called when this server may have missed broadcasts in the namespace. */
  onGap?: ((namespace: string) => unknown) | undefined
}

const TIMEOUT_INTERVALS = 3.5

const parseOptions = check.optionsParser('createAdapter', {
  prefix: check.optional(check.text),
  heartbeatInterval: check.optional(check.parseDelay),
  heartbeatTimeout: check.optional(check.parseDelay),
  onGap: check.optional(check.callable),
})

/** For the `adapter` option of a socket.io server. */
export function createAdapter(
  node: CoveyNode | CoveyClient,
  options?: AdapterOptions,
): (namespace: { readonly name: string }) => Adapter {
  checkNode(node, 'the first argument of createAdapter')
  const { prefix = 'socket.io', heartbeatInterval: intervalMs = 1_000, ...given } = parseOptions(options)
  const timeoutMs = given.heartbeatTimeout ?? TIMEOUT_INTERVALS * intervalMs
  if (timeoutMs <= intervalMs)
    throw check.invalidOption('heartbeatTimeout', 'longer than heartbeatInterval', given.heartbeatTimeout)
  const settings = { prefix, intervalMs, timeoutMs, onGap: given.onGap as AdapterOptions['onGap'] }
  // socket.io calls this with `new`, which an arrow function refuses.
  return function adapterFor(namespace) {
    return new CoveyAdapter(namespace, node, settings)
  }
}
