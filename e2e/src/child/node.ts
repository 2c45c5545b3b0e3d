import type * as Covey from '@covey/node'
import { codeOf, nowMs } from '../protocol.ts'

/** This file runs from a workspace package's `dist/`, two levels below the root. */
const BUILT_PACKAGE = new URL('../../dist/index.mjs', import.meta.url).href

export interface NodeEvent {
  type: keyof Covey.NodeEvents
  /** A member's name, a heal's outcome or a warning's code. */
  subject: string
  atMs: number
}

let covey: typeof Covey
let current: Covey.CoveyNode | undefined
let client: Covey.CoveyClient | undefined
const tables = new Map<string, Covey.Table>()
const nodeEvents: NodeEvent[] = []

export function node(): Covey.CoveyNode {
  if (!current) throw new Error('this process has no node yet')
  return current
}

export function table(name: string, options?: Covey.TableOptions): Covey.Table {
  const handle = tables.get(name) ?? (client ?? node()).table(name, options)
  tables.set(name, handle)
  return handle
}

function shiftClock(byMs: number): void {
  const trueNow = Date.now
  Date.now = () => trueNow() + byMs
  Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin + byMs })
}

function record(type: NodeEvent['type'], subject: string): void {
  nodeEvents.push({ type, subject, atMs: nowMs() })
}

/** The life of this process's one node. */
export const nodeCommands = {
  async load(clockShiftMs: number) {
    if (clockShiftMs !== 0) shiftClock(clockShiftMs)
    covey = await import(BUILT_PACKAGE)
  },
  async start(options: Covey.NodeOptions) {
    current = await covey.createNode(options)
    current
      .on('member:join', ({ name }) => record('member:join', name))
      .on('member:leave', ({ name }) => record('member:leave', name))
      .on('heal', ({ outcome }) => record('heal', outcome))
      .on('warning', ({ code }) => record('warning', code))
    return current.address
  },
  /** Instead of `start`. */
  async connect(options: Covey.ClientOptions) {
    client = await covey.connect(options)
  },
  open: (name: string, options?: Covey.TableOptions) => table(name, options).ready(),
  members: () => node().members(),
  /** In a client too. */
  memberNames: () => (client ?? node()).members().map(({ name }) => name),
  /** The peers that `covey_link_failed` names. Needs `httpPort`. */
  async failedLinks() {
    const metrics = await (await fetch(`http://${node().httpAddress}/metrics`)).text()
    return [...metrics.matchAll(/^covey_link_failed\{peer="(.*)"\} 1$/gm)].map(([, peer]) => peer)
  },
  settled: () => node().settled(),
  close: () => node().close(),
  /** As a host would. */
  closeOnSigterm() {
    process.once('SIGTERM', () =>
      node()
        .close()
        .then(() => process.exit()),
    )
  },
  events: (type: NodeEvent['type'], sinceMs = 0) =>
    nodeEvents.filter((event) => event.type === type && event.atMs >= sinceMs),
  /** Failures are given as codes, which a structured clone would drop from an error. */
  async multicall(procedure: string, args?: unknown[], options?: Covey.MulticallOptions) {
    const { results, failures } = await node().multicall(procedure, args, options)
    const codes = Object.entries(failures).map(([name, error]) => [name, codeOf(error)])
    return { results, failures: Object.fromEntries(codes) as Record<string, string> }
  },
}
