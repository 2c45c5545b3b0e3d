import { type ClientOptions, CoveyError, type CoveyNode, connect, createCache, sharedNode } from '@covey/node'
import { check, checkDefinition } from '@covey/node/internal'
import { errorListener, flag, ignore, withMethods } from '../checks.ts'
import type { CacheHandlerOptions } from './types.ts'

const WEEK_MS = 604_800_000

const OWN_OPTIONS = {
  client: check.withDefault(flag, false),
  node: check.optional(check.callable),
  table: check.withDefault(check.text, 'next'),
  ttl: check.withDefault(check.parseTtl, WEEK_MS),
  failOpen: check.withDefault(check.parseDelay, 1000),
  onError: check.withDefault(errorListener, ignore),
}
const parse = check.optionsParser('cache handler', OWN_OPTIONS)

export type Host = Pick<CoveyNode, 'table'>

export interface Settings extends Pick<ReturnType<typeof parse>, 'table' | 'ttl' | 'failOpen' | 'onError'> {
  open(): Promise<Host>
}

export function settingsOf(options: CacheHandlerOptions = {}): Settings {
  if (!check.isRecord(options)) parse(options)
  const pick = (own: boolean) =>
    Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(OWN_OPTIONS, name) === own))
  // Beside `node`, the options for one are unknown.
  const { client, node, ...settings } = parse(options.node ? options : pick(true))
  if (client && node) throw new CoveyError('INVALID_OPTION', 'client cannot be given with node')
  for (const name of [settings.table, tagTableOf(settings.table)]) checkDefinition('table', name)

  async function open(): Promise<Host> {
    if (isBuildOrDev()) return { table: () => createCache() }
    if (node) return withMethods((await node()) as Host, 'what node returns', 'a node or client', ['table'])
    return client
      ? connect({ ...(pick(false) as unknown as ClientOptions), lazy: true })
      : sharedNode(pick(false))
  }
  return { ...settings, open }
}

export function tagTableOf(table: string): string {
  return `${table}-tags`
}

/** These cache in their own processes: a build's workers must open no socket, and code in development changes. */
export function isBuildOrDev(): boolean {
  return process.env.NEXT_PHASE === 'phase-production-build' || Boolean(process.env.__NEXT_DEV_SERVER)
}
