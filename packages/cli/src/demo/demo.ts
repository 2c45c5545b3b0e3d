import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { CoveyError } from '@covey/node'
import { type Admin, openAdmin } from '@covey/node/internal'
import type { Command } from 'commander'
import { membersTable } from '../commands/cluster.ts'
import { outcomesTable } from '../commands/procedures.ts'
import { examples } from '../output/help.ts'
import { print } from '../output/print.ts'
import { generateSecret } from '../secret.ts'
import { NodeProcess } from './node-process.ts'
import { sendTraffic } from './traffic.ts'

const TABLE = 'demo'
const KEYS = Array.from({ length: 1_000 }, (_, index) => `bird:${index}`)
const IN_FLIGHT = 25
const WAIT_MS = 30_000

const valueFor = (key: string) => `seen ${key}`

interface DemoNode extends Admin {
  process: NodeProcess
  httpAddress: string | undefined
  connect(): Promise<Admin>
}

export function addDemo(program: Command): void {
  program
    .command('demo')
    .description('start three nodes, kill one, and lose nothing')
    .option('--keep', 'then leave the cluster up, with traffic and a status page, until Ctrl-C')
    .addHelpText('after', examples('covey demo', 'covey demo --keep'))
    .action(demo)
}

async function demo({ keep = false }): Promise<void> {
  const secret = generateSecret()
  const processes: NodeProcess[] = []
  const killAll = () => Promise.all(processes.map((one) => one.kill()))
  process.once('exit', killAll)
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  }

  async function start(name: string, seed?: DemoNode): Promise<DemoNode> {
    const child = new NodeProcess(name, secret, seed ? [seed.member.address] : [], keep)
    processes.push(child)
    const { address, httpAddress } = await child.ready
    detail(`${name} is process ${child.pid}, at ${address}`)
    const connect = () => openAdmin({ address, secret, timeoutMs: WAIT_MS })
    return { ...(await connect()), process: child, httpAddress, connect }
  }

  try {
    step('1. Start three node processes, with mutual TLS from a throwaway secret')
    const a = await start('a')
    const b = await start('b', a)
    const c = await start('c', b)
    await showSurvival(a, b, c)
    if (keep) {
      step('5. Start a again, and keep the cluster busy')
      await keepBusy([b, c, await start('a', b)])
    }
  } finally {
    await killAll()
  }
  step('Nothing was lost, and all three processes have ended. `covey help start` shows how to run your own.')
}

async function showSurvival(a: DemoNode, b: DemoNode, c: DemoNode): Promise<void> {
  await showMembers(a, 3)

  step(`2. Write ${KEYS.length} keys on a, and read them on the others`)
  await forEachKey((key) => a.run('set', [TABLE, key, valueFor(key), {}]))
  await checkEveryKey(b, c)

  step('3. Run `ping` on every member, with one multicall from c')
  const outcomes = await c.run('multicall', ['ping', [], {}])
  detail(outcomesTable(outcomes))
  if (Object.keys(outcomes.results).length !== 3) throw failure('not every member answered')

  step(`4. Kill a (process ${a.process.pid}) with SIGKILL, and read every key again`)
  const placements = await forEachKey((key) => a.run('owners', [TABLE, key]))
  const held = placements.filter(({ replicas }) => replicas.includes('a')).length
  await a.process.kill()
  detail(`a held a copy of ${held} keys`)
  await checkEveryKey(b, c)
  await showMembers(b, 2)
}

/** Ends only with the process, or when no node is left. */
async function keepBusy(nodes: DemoNode[]): Promise<never> {
  step(`Status page: http://${nodes[0]?.httpAddress}/`)
  detail(
    nodes.map(({ member, httpAddress }) => `${member.name} serves it at http://${httpAddress}/`).join('\n'),
  )
  detail('Kill one of the processes to watch the others take over. Ctrl-C ends them all.')
  await Promise.allSettled(nodes.map((node) => sendTraffic(node.process, node.connect)))
  throw failure('all of its nodes have ended')
}

async function checkEveryKey(...nodes: DemoNode[]): Promise<void> {
  for (const node of nodes) {
    const values = await forEachKey((key) => node.run('get', [TABLE, key]))
    const right = KEYS.filter((key, index) => values[index] === valueFor(key)).length
    detail(`${node.member.name} returns the right value for ${right} of ${KEYS.length} keys`)
    if (right < KEYS.length) throw failure(`${KEYS.length - right} keys are missing or wrong`)
  }
}

/** Waits until gossip has brought the node the news. */
async function showMembers(node: DemoNode, count: number): Promise<void> {
  for (const endMs = performance.now() + WAIT_MS; performance.now() < endMs; await sleep(50)) {
    const members = await node.run('members', [])
    if (members.length === count && members.every(({ status }) => status === 'alive')) {
      return detail(`\n${membersTable(members)}`)
    }
  }
  throw failure(`${node.member.name} does not list ${count} live members`)
}

async function forEachKey<Result>(operation: (key: string) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = []
  for (let first = 0; first < KEYS.length; first += IN_FLIGHT) {
    results.push(...(await Promise.all(KEYS.slice(first, first + IN_FLIGHT).map(operation))))
  }
  return results
}

function step(title: string): void {
  print(`\n${title}`)
}

function detail(text: string): void {
  print(text.replace(/^(?=.)/gm, '   '))
}

function failure(cause: string): CoveyError {
  return new CoveyError('INTERNAL', `the demo failed: ${cause}`)
}
