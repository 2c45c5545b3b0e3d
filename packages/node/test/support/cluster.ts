import { randomUUID } from 'node:crypto'
import { afterAll, afterEach, expect } from 'vitest'
import { connect, createNode } from '../../src/index.ts'

/** Real nodes on loopback. The cluster's name is unique, so a reused port never joins two tests. */
class Nodes {
  cluster = randomUUID()
  #started = []

  async start(name, options = {}) {
    const node = await createNode({ port: 0, name, cluster: this.cluster, ...options })
    this.#started.push(node)
    return node
  }

  async connect(seed, options = {}) {
    const client = await connect({ seeds: [seed.address], cluster: this.cluster, ...options })
    this.#started.push(client)
    return client
  }

  join(name, seed, options = {}) {
    return this.start(name, { seeds: [seed.address], ...options })
  }

  /** One settled cluster, with a member for each letter of `names`. */
  async form(names, options = {}) {
    const members = []
    for (const name of names)
      members.push(await (members[0] ? this.join(name, members[0], options) : this.start(name, options)))
    await members[0].settled()
    return members
  }

  async close() {
    await Promise.all(this.#started.splice(0).map((node) => node.close()))
    this.cluster = randomUUID()
  }
}

function closedBy(hook) {
  const nodes = new Nodes()
  hook(() => nodes.close())
  return nodes
}

export const nodesPerTest = () => closedBy(afterEach)
export const nodesPerSuite = () => closedBy(afterAll)

export const eventually = (read) => expect.poll(read, { timeout: 10_000, interval: 10 })
export const namesOf = (node) => node.members().map(({ name }) => name)
export const keysUpTo = (count, prefix = 'k') => Array.from({ length: count }, (_, n) => `${prefix}${n}`)
export const pairsOf = (keys, value = undefined) => keys.map((key) => [key, value ?? key])

export async function collect(iterable) {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

/** The list fills as events arrive. */
export function record(node, event) {
  const payloads = []
  node.on(event, (payload) => payloads.push(payload))
  return payloads
}

/** For each key, how many of the nodes hold a copy. */
export function copiesOf(nodes, table, keys) {
  const tables = nodes.map((node) => node.table(table))
  return keys.map((key) => tables.filter((one) => one.peek(key) !== undefined).length)
}

/**
 * Three members for a suite, and `open` for a new table on them: one handle per member that can see it.
 * With two replicas, each key has an owner, a backup and a member with no copy. `viaClients` gives the handles
 * of three clients instead.
 */
export function tablesOnThree({ viaClients = false } = {}) {
  const nodes = nodesPerSuite()
  let members: Promise<unknown[]>
  let callers: Promise<unknown[]>
  let serial = 0
  return async (options) => {
    members ??= nodes.form('abc')
    callers ??= members.then((all) =>
      viaClients ? Promise.all(all.map((node) => nodes.connect(node))) : all,
    )
    const name = `t${serial++}`
    const seeing = (await callers).slice(0, options.replicas === 'local' ? 1 : 3)
    const tables = seeing.map((node) => node.table(name, options))
    await Promise.all(tables.map((table) => table.ready()))
    openers.set(tables, (own) => seeing.map((node) => node.table(name, own)))
    if (viaClients)
      holders.set(
        tables,
        (await members).map((node) => node.table(name)),
      )
    return tables
  }
}

const holders = new WeakMap()
const openers = new WeakMap()

/** Other handles of the same tables, with options of their own. */
export const reopened = (tables, options) => openers.get(tables)(options)

/** The handles in the processes that hold these tables' entries: themselves, unless they are clients'. */
export const holdersOf = (tables) => holders.get(tables) ?? tables
