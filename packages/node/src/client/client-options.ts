import { flag } from '../base/options/checks.ts'
import { invalidOption, optional, optionsParser, withDefault } from '../base/options/parser.ts'
import { MAX_CLIENT_TIMEOUT_MS } from '../replication/serving/client-sessions.ts'
import { type NodeSettings, parseNodeOptions } from '../wiring/node-options.ts'

const asGiven = optional((value) => value)

/** `parseNodeOptions` checks the values that mean the same as for a node. */
const pick = optionsParser('client', {
  seeds: asGiven,
  cluster: asGiven,
  secret: asGiven,
  tls: asGiven,
  insecure: asGiven,
  timeout: asGiven,
  registry: asGiven,
  logger: asGiven,
  lazy: withDefault(flag, false),
})

export function parseClientOptions(options: unknown): NodeSettings & { lazy: boolean } {
  const { lazy, ...picked } = pick(options)
  const settings = parseNodeOptions(picked)
  // A client needs only one answer, so each port of a range is simply a seed.
  const seeds = [...settings.seeds, ...settings.seedRanges.flat()]
  if (seeds.length === 0) throw invalidOption('seeds', 'a list of at least one host:port', picked.seeds)
  if (settings.timeoutMs > MAX_CLIENT_TIMEOUT_MS)
    throw invalidOption('timeout', `at most ${MAX_CLIENT_TIMEOUT_MS / 60_000}m in a client`, picked.timeout)
  return { ...settings, seeds, lazy }
}
