import { performance } from 'node:perf_hooks'
import { CoveyError, type CoveyNode, type NodeOptions } from '@covey/node'
import { check, InMemoryNetwork } from '@covey/node/internal'
import { closed } from '../checks.ts'
import { clockOf, type TestClock } from './clock.ts'

const MAX_MEMBERS = 32
const SETTLE_TIMEOUT_MS = 60_000
const POLL_MS = 20

export type TestClusterOptions = Pick<NodeOptions, 'minMembers' | 'timeout' | 'maxMemory' | 'logger'>

type Tuple<Item, Count extends number, Items extends Item[] = []> = number extends Count
  ? Item[]
  : Items['length'] extends Count | 32
    ? Items
    : Tuple<Item, Count, [...Items, Item]>

export interface TestCluster<Count extends number = number> {
  /** Named `node-1`, `node-2` and so on. */
  readonly nodes: Readonly<Tuple<CoveyNode, Count>>
  /** One clock for all members, on every side of a split. */
  readonly clock: TestClock
  /** Cuts the sides off from each other. Nodes left out form one more. Resolves once each side has settled. */
  split(...sides: (readonly CoveyNode[])[]): Promise<void>
  /** Ends the split, and resolves once the cluster has settled as one. */
  heal(): Promise<void>
  close(): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

/** Starting a node checks the values. */
const passedOn = check.optional((value) => value)
const parse = check.optionsParser('createTestCluster', {
  minMembers: passedOn,
  timeout: passedOn,
  maxMemory: passedOn,
  logger: passedOn,
})

/** Real members in this process, on a network in memory. Resolves once they have settled as one cluster. */
export async function createTestCluster<Count extends number>(
  count: Count,
  options?: TestClusterOptions,
): Promise<TestCluster<Count>> {
  check.integer(1, MAX_MEMBERS)(count, 'the number of members')
  const shared = parse(options) as TestClusterOptions
  const network = new InMemoryNetwork()
  const nodes: CoveyNode[] = []
  let arrangement: CoveyNode[][] | undefined
  let closing: Promise<void> | undefined

  function member(value: unknown, name: string): CoveyNode {
    if (nodes.includes(value as CoveyNode)) return value as CoveyNode
    throw check.invalidOption(name, "one of this cluster's nodes", value)
  }

  async function arrange(sides: CoveyNode[][]): Promise<void> {
    if (closing) throw closed('the test cluster')
    arrangement = sides
    network.arrange(sides.map((side) => side.map(({ address }) => address)))
    const deadlineMs = performance.now() + SETTLE_TIMEOUT_MS
    while (!(await hasSettled(sides))) {
      if (closing) throw closed('the test cluster')
      if (arrangement !== sides)
        throw new CoveyError('UNAVAILABLE', 'a later split or heal replaced this one')
      if (performance.now() > deadlineMs) throw new CoveyError('TIMEOUT', 'the test cluster did not settle')
      await network.run(POLL_MS)
    }
  }

  function close(): Promise<void> {
    closing ??= Promise.all(nodes.map((node) => node.close())).then(() => undefined)
    return closing
  }

  try {
    for (let index = 1; index <= count; index++) {
      const seeds = nodes.slice(0, 1).map(({ address }) => address)
      nodes.push(await network.start(`node-${index}`, { ...shared, seeds }))
    }
    await arrange([nodes])
  } catch (error) {
    await close()
    throw error
  }

  return {
    nodes: Object.freeze([...nodes]) as unknown as TestCluster<Count>['nodes'],
    clock: clockOf(network, (byMs) => network.advanceClocks(byMs)),
    async split(...given) {
      const named = check.listOf(check.listOf(member))(given, 'sides')
      const all = named.flat()
      if (new Set(all).size < all.length)
        throw new CoveyError('INVALID_OPTION', 'a node can be on only one side')
      const sides = [...named, nodes.filter((node) => !all.includes(node))].filter((side) => side.length > 0)
      if (sides.length < 2) throw new CoveyError('INVALID_OPTION', 'a split needs nodes on two sides or more')
      await arrange(sides)
    },
    heal: () => arrange([nodes]),
    close,
    [Symbol.asyncDispose]: close,
  }
}

/** A node that a test has closed lists no members, and is left out. */
async function hasSettled(sides: readonly CoveyNode[][]): Promise<boolean> {
  const open = sides.map((side) => side.filter((node) => node.members().length > 0))
  const agreed = () => open.every((side) => side.every((node) => seesExactly(node, side)))
  if (!agreed()) return false
  await Promise.all(open.flat().map((node) => node.settled()))
  return agreed()
}

function seesExactly(node: CoveyNode, side: readonly CoveyNode[]): boolean {
  const members = node.members()
  return (
    members.length === side.length &&
    members.every(({ name, status }) => status === 'alive' && side.some((other) => other.name === name))
  )
}
