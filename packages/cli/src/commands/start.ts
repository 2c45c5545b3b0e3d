import type { CoveyNode, Logger } from '@covey/node'
import { createPreparedNode } from '@covey/node/internal'
import type { Command } from 'commander'
import type { Definitions } from '../config/config-file.ts'
import { type RespFlags, respOptionsOf, respSettings } from '../config/resp-settings.ts'
import { nodeOptionsOf, type StartFlags, startSettings } from '../config/start-settings.ts'
import { reaching } from '../exit.ts'
import { addSecurityFlags } from '../flags/security.ts'
import { addSettings } from '../flags/setting.ts'
import { examples } from '../output/help.ts'
import { loadProcedures } from '../procedures-file.ts'

/** A member also has the `leave` that `covey leave` calls, which is not public. */
type Leaving = CoveyNode & { leave(): Promise<void> }

export function addStart(program: Command): void {
  const command = program.command('start').description('run a node, until it is signalled or told to leave')
  addSecurityFlags(addSettings(command, [...startSettings(), ...respSettings()]))
    .addHelpText(
      'after',
      examples(
        'covey start --name a --port 7401',
        'covey start --name b --port 7402 --join 127.0.0.1:7401',
        'covey start --host 0.0.0.0 --secret-file covey.secret --join cache-1:7400,cache-2:7400',
        'covey start --port 7400-7415',
        'covey start --config covey.yaml --http-port 7480',
        'covey start --resp-port 6380',
      ),
    )
    .action(() => start(command))
}

async function start(command: Command): Promise<void> {
  const definitions = await readConfig(command)
  const flags = command.opts<StartFlags & RespFlags>()
  const options = nodeOptionsOf(flags)
  const procedures = flags.procedures === undefined ? [] : await loadProcedures(flags.procedures)
  const logger = await createLogger(flags.logLevel)
  const respOptions = respOptionsOf(flags, options)
  const resp =
    respOptions && (await (await import('@covey/resp')).RespServer.prepare({ ...respOptions, logger }))
  let respAddress: string | undefined
  // From before the join, since a node that is half way in may already hold entries to hand back.
  const stopRequested = untilStopRequested(logger)

  const node = await reaching(
    createPreparedNode(
      { ...options, logger },
      {
        beforeJoining(node) {
          for (const [name, procedure] of procedures) node.register(name, procedure.bind(node))
        },
        async beforeReady(node) {
          await define(node, definitions)
          respAddress = await resp?.listen(node)
        },
      },
    ),
  )
  try {
    logger.info({ ...describe(node), respAddress }, 'ready')
    await Promise.race([stopRequested, node.closed])
  } finally {
    // First, so that the commands in flight still have a node to run on.
    await resp?.close()
    await node.close()
  }
  logger.info({ name: node.name }, 'stopped')
  // The node has closed, so this only fails the command if the handoff ran out of time.
  await (node as Leaving).leave()
}

async function readConfig(command: Command): Promise<Definitions> {
  const { config } = command.opts<StartFlags>()
  if (config === undefined) return { tables: [], bags: [] }
  // Only a config file pays for loading the YAML parser.
  const { applyConfig } = await import('../config/config-file.ts')
  return applyConfig(command, config)
}

async function define(node: CoveyNode, { tables, bags }: Definitions): Promise<void> {
  await Promise.all([
    ...tables.map(([name, options]) => node.table(name, options).ready()),
    ...bags.map(([name, options]) => node.bag(name, options).ready()),
  ])
}

function describe(node: CoveyNode): object {
  return {
    name: node.name,
    address: node.address,
    httpAddress: node.httpAddress,
    members: node.members().length,
    pid: process.pid,
  }
}

async function createLogger(level: string): Promise<Logger> {
  // Only this command pays for loading pino.
  const { pino } = await import('pino')
  const formatters = { level: (label: string) => ({ level: label }) }
  return pino<never>(
    { level, base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters },
    process.stdout,
  )
}

function untilStopRequested(logger: Logger): Promise<void> {
  return new Promise((resolve) => {
    let requested = false
    const stop = (cause: string) => {
      if (!requested) logger.info({ cause }, 'leaving')
      requested = true
      resolve()
    }
    // Repeats are ignored: a terminal signals the whole group, and npx then passes the same signal on.
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop(signal))
    // A parent that forked us with a channel has died or let go.
    process.once('disconnect', () => stop('parent gone'))
    if (process.connected === false) stop('parent gone')
  })
}
